package org.pushrod.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Options;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.scene.internal.load.SceneFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What every command that takes one scene shares: the scene, {@code --set}, {@code --catalog} and {@code --solver}. */
final class SceneArguments {
    @Parameters(index = "0", paramLabel = "SCENE", description = "A scene file, or the name of a built-in scene.")
    private String name = "";

    @Mixin
    private Overrides overrides = new Overrides();

    @Mixin
    private SolverOption solver = new SolverOption();

    private final List<String> outputs = new ArrayList<>();
    private @Nullable SceneFile file;
    private @Nullable BoundScene scene;

    /** The scene as it was typed. */
    String name() {
        return name;
    }

    /** The file as it is written. */
    SceneFile file() {
        if (file == null) {
            file = overrides.open(name);
        }
        return file;
    }

    /** The scene with each {@code --set} applied. */
    BoundScene scene() {
        if (scene == null) {
            scene = overrides.apply(file());
        }
        return scene;
    }

    Options options() {
        return solver.options();
    }

    Overrides overrides() {
        return overrides;
    }

    /** Refuses an output that cannot be written, or is an input or another output. A null output is none. */
    void protect(@Nullable Path output) {
        scene();
        if (output != null) {
            List<String> used = new ArrayList<>(file().files());
            used.addAll(outputs);
            protect(output, used);
            outputs.add(output.toString());
        }
    }

    static void protect(@Nullable Path output, List<String> inputs) {
        if (output != null) {
            new Outputs(inputs.stream().map(Path::of).toList()).claim(output);
        }
    }
}
