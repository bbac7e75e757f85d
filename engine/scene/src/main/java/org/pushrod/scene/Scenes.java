package org.pushrod.scene;

import java.nio.file.Path;
import java.util.List;
import org.pushrod.core.Scene;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.units.Words;
import org.pushrod.scene.internal.load.BuiltInScenes;
import org.pushrod.scene.internal.load.SceneFile;
import org.pushrod.scene.internal.text.FileSource;

/**
 * Reads scenes. Each method throws a {@link org.pushrod.core.SceneException} that lists every fault, with file, line
 * and key.
 */
public final class Scenes {
    private Scenes() {}

    /** Reads a scene file. The logs and catalogues that it names count from its folder. */
    public static Scene load(Path file) {
        return SceneFile.parse(FileSource.LOCAL.text(file.toString()), file.toString(), List.of())
                .scene();
    }

    /** Reads the text of a scene. The logs and catalogues that it names count from the working folder. */
    public static Scene parse(String text) {
        return SceneFile.parse(text, "scene", List.of()).scene();
    }

    /** Reads a scene that ships with Pushrod, such as {@code znl8-jam}. */
    public static Scene builtIn(String name) {
        String file = BuiltInScenes.find(name)
                .orElseThrow(() -> new SceneException(
                        "no built-in scene is named " + Words.quote(name) + Words.hint(name, builtInNames())));
        return SceneFile.parse(FileSource.LOCAL.text(file), file, List.of()).scene();
    }

    /** The names that {@link #builtIn} takes, sorted. */
    public static List<String> builtInNames() {
        return BuiltInScenes.names();
    }
}
