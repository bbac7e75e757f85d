package org.pushrod.viewer.internal.app;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import org.pushrod.viewer.internal.gl.Context;
import org.pushrod.viewer.internal.gl.GraphicsException;

/** Skips a graphics test, saying why, on a machine that cannot run it. In CI it must run. */
final class Graphics {
    private Graphics() {}

    static void needOpenGl() {
        try {
            Context.offscreen().close();
        } catch (GraphicsException e) {
            lacking(e.getMessage());
        }
    }

    static void lacking(String why) {
        if ("true".equals(System.getenv("CI"))) {
            fail("graphics tests must run in CI: " + why);
        }
        abort(why);
    }
}
