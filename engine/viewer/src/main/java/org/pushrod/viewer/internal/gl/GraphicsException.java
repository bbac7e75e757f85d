package org.pushrod.viewer.internal.gl;

/** This machine cannot draw. The message says why, and what to do about it. */
public final class GraphicsException extends RuntimeException {
    public GraphicsException(String message) {
        super(message);
    }

    /** For a native library that would not load. */
    public static GraphicsException unloadable(LinkageError error) {
        Throwable cause = error.getCause() == null ? error : error.getCause();
        return new GraphicsException("the graphics libraries do not load on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + " (they need x86-64): "
                + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    }
}
