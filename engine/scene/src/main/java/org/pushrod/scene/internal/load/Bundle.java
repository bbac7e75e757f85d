package org.pushrod.scene.internal.load;

import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import org.pushrod.scene.internal.text.FileSource;

/**
 * A scene with every file that it read, to be loaded where those files are not.
 *
 * @param files the bytes of each by its name, the scene's own first
 */
public record Bundle(String name, List<String> catalogs, Map<String, byte[]> files) implements Serializable {
    public SceneFile load() {
        FileSource source = (file, limit) -> {
            byte[] bytes = files.get(file);
            if (bytes == null) {
                throw new NoSuchFileException(file);
            }
            return new ByteArrayInputStream(bytes);
        };
        return SceneFile.parse(source.text(name), name, source, catalogs);
    }
}
