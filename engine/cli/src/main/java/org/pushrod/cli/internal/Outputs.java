package org.pushrod.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.SceneException;
import org.pushrod.scene.internal.text.AtomicFile;
import org.pushrod.scene.internal.text.FileErrors;

/** Checks a study's output files before its long work starts. */
final class Outputs {
    private final List<Path> used;

    /** Takes files that no output may replace. */
    Outputs(List<Path> inputs) {
        used = new ArrayList<>(inputs);
    }

    /** Refuses a file that cannot be written, or that has another use. A null output is none. */
    void claim(@Nullable Path output) {
        if (output == null || (Files.exists(output) && !Files.isRegularFile(output) && !Files.isDirectory(output))) {
            return;
        }
        if (used.stream().anyMatch(other -> same(output, other))) {
            throw new SceneException(output + ": has another use in this command; choose another name for the output");
        }
        used.add(output);
        AtomicFile.open(output).close();
    }

    private static boolean same(Path a, Path b) {
        try {
            return (Files.exists(a) && Files.exists(b))
                    ? Files.isSameFile(a, b)
                    : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
        } catch (IOException e) {
            throw FileErrors.writing(a, e);
        }
    }
}
