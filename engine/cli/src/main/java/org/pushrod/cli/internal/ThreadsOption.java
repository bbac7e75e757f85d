package org.pushrod.cli.internal;

import org.pushrod.core.SceneException;
import picocli.CommandLine.Option;

/** The {@code --threads} flag. */
final class ThreadsOption {
    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Runs this many variants at once. Default: one a core.")
    private int threads = Math.min(MOST, Runtime.getRuntime().availableProcessors());

    int count() {
        if (threads < 1 || threads > MOST) {
            throw new SceneException("--threads: expected 1 to " + MOST + ", not " + threads);
        }
        return threads;
    }
}
