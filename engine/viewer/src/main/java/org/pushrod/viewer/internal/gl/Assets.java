package org.pushrod.viewer.internal.gl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The shaders and fonts in the jar. */
public final class Assets {
    private Assets() {}

    public static byte[] read(String name) {
        try (InputStream in = Assets.class.getResourceAsStream("/org/pushrod/viewer/" + name)) {
            if (in == null) {
                throw new IllegalStateException("the jar lacks " + name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
