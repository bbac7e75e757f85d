package org.pushrod.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.SceneException;
import org.pushrod.scene.internal.text.AtomicFile;

/** Checks a command's output files before its long work starts. */
final class Outputs {
    private final List<String> inputs;
    private final Set<Path> claimed = new HashSet<>();

    /** Takes files that no output may replace. */
    Outputs(List<Path> inputs) {
        this.inputs = inputs.stream().map(Path::toString).toList();
    }

    /** Refuses a file that cannot be written, or that has another use. A null output is none. */
    void claim(@Nullable Path output) {
        if (output == null || (Files.exists(output) && !Files.isRegularFile(output) && !Files.isDirectory(output))) {
            return;
        }
        SceneArguments.protect(output, inputs);
        if (!claimed.add(output.toAbsolutePath().normalize())) {
            throw new SceneException(output + ": is named for two outputs");
        }
        AtomicFile.open(output).close();
    }
}
