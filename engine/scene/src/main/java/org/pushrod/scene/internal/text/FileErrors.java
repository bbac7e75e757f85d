package org.pushrod.scene.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.units.Words;

/** Says in plain words why a file cannot be used. */
public final class FileErrors {
    private FileErrors() {}

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new SceneException(Words.quote(name) + " is no file name on this system");
        }
    }

    public static SceneException reading(String name, IOException e) {
        return refusal(name, e instanceof NoSuchFileException ? "no such file" : "cannot be read: " + reason(e));
    }

    public static SceneException writing(Path path, IOException e) {
        return refusal(path.toString(), "cannot be written: " + reason(e));
    }

    public static SceneException tooLarge(String name, long limit) {
        long megabytes = limit % (1 << 20) == 0 ? limit >> 20 : limit / 1_000_000;
        return refusal(name, "is larger than the limit of " + megabytes + " MB");
    }

    private static SceneException refusal(String name, String cause) {
        return new SceneException(new Place(name, 0).problem("", cause));
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        return reason == null ? "its folder is missing or is a file" : reason;
    }
}
