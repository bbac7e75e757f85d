package org.pushrod.scene.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pushrod.core.internal.bind.Limits;

/** Where the bytes of named files come from: the disk, the jar, or a copy in memory. */
@FunctionalInterface
public interface FileSource {
    /** The disk, and the files in the jar under {@link Packed#PREFIX}. */
    FileSource LOCAL = new FileSource() {
        @Override
        public InputStream open(String name, long limit) throws IOException {
            if (name.startsWith(Packed.PREFIX)) {
                return Packed.open(name);
            }
            Path path = FileErrors.path(name);
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            if (Files.size(path) > limit) {
                throw FileErrors.tooLarge(name, limit);
            }
            return Files.newInputStream(path);
        }
    };

    /** Opens a file. One that is known to be longer than the limit, in bytes, is refused unread. */
    InputStream open(String name, long limit) throws IOException;

    /** The bytes of a file, or a SceneException that says why not. */
    default byte[] bytes(String name, long limit) {
        try (InputStream in = open(name, limit)) {
            byte[] bytes = in.readNBytes(Math.toIntExact(limit + 1));
            if (bytes.length > limit) {
                throw FileErrors.tooLarge(name, limit);
            }
            return bytes;
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    /** The text of a scene, requirement or catalogue file. */
    default String text(String name) {
        return TextDecoder.decode(bytes(name, Limits.FILE_BYTES), name);
    }
}
