package org.pushrod.cli.internal;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command. It gives its exit status, and throws a SceneException for bad input. */
abstract class BaseCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    final CommandLine line() {
        return Objects.requireNonNull(spec).commandLine();
    }

    /** For results. */
    final PrintWriter out() {
        return line().getOut();
    }

    /** For progress and errors. */
    final PrintWriter err() {
        return line().getErr();
    }
}
