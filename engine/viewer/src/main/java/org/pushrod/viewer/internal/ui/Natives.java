package org.pushrod.viewer.internal.ui;

import imgui.ImGui;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pushrod.viewer.internal.gl.GraphicsException;

/**
 * Loads Dear ImGui's native library from a folder of this process's own. Left to itself the binding rewrites one shared
 * file in the temporary folder at each start, which breaks another Pushrod that is starting, or another user's.
 */
final class Natives {
    private static final String FOLDER_PROPERTY = "imgui.library.path";

    private Natives() {}

    static synchronized void load() {
        try {
            if (System.getProperty(FOLDER_PROPERTY) == null) {
                System.setProperty(FOLDER_PROPERTY, unpack().toString());
            }
            ImGui.init();
        } catch (IOException e) {
            throw new GraphicsException("cannot unpack Dear ImGui into the temporary folder: " + e.getMessage());
        } catch (LinkageError e) {
            throw GraphicsException.unloadable(e);
        }
    }

    private static Path unpack() throws IOException {
        String name = System.mapLibraryName("imgui-java64");
        Path folder = Files.createTempDirectory("pushrod");
        folder.toFile().deleteOnExit();
        folder.resolve(name).toFile().deleteOnExit();
        try (InputStream in = Natives.class.getResourceAsStream("/io/imgui/java/native-bin/" + name)) {
            if (in == null) {
                throw new IOException("the jar has no " + name);
            }
            Files.copy(in, folder.resolve(name));
        }
        return folder;
    }
}
