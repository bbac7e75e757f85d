package org.pushrod.viewer.internal.gl;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL33C.*;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** An OpenGL 3.3 context, current on the thread that made it. A process has one at a time. */
public final class Context implements AutoCloseable {
    private static final boolean LINUX =
            System.getProperty("os.name").toLowerCase(Locale.ROOT).contains("linux");

    private final long window;

    private Context(long window) {
        this.window = window;
    }

    /** Whether there is a screen to put a window on, as far as the environment tells. */
    public static boolean hasDisplay() {
        return !LINUX || isSet("DISPLAY") || isSet("WAYLAND_DISPLAY");
    }

    private static boolean isSet(String variable) {
        String value = System.getenv(variable);
        return value != null && !value.isEmpty();
    }

    /** A window, not yet shown. */
    public static Context window(int width, int height) {
        if (!hasDisplay()) {
            throw new GraphicsException("there is no display to open a window on; `pushrod render` needs none");
        }
        return open(false, width, height);
    }

    /** A context for drawing into framebuffers. On Linux it needs no display. */
    public static Context offscreen() {
        try {
            return open(LINUX, 16, 16);
        } catch (GraphicsException e) {
            if (LINUX && hasDisplay()) {
                return open(false, 16, 16);
            }
            throw e;
        }
    }

    private static Context open(boolean headless, int width, int height) {
        try {
            // LWJGL would print its own advice on a failure, and look for libGL where only EGL is installed.
            Configuration.DEBUG_STREAM.set(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
            // Pictures are encoded with AWT, whose own event loop would fight GLFW's on macOS.
            System.setProperty("java.awt.headless", "true");
            Configuration.OPENGL_EXPLICIT_INIT.set(true);
            // Left to choose, GLFW tries Wayland first, whose library complains on a desktop that has none.
            int desktop = LINUX && !isSet("WAYLAND_DISPLAY") ? GLFW_PLATFORM_X11 : GLFW_ANY_PLATFORM;
            glfwInitHint(GLFW_PLATFORM, headless ? GLFW_PLATFORM_NULL : desktop);
            if (!glfwInit()) {
                throw failure("cannot open the display");
            }
            glfwWindowHint(GLFW_CONTEXT_CREATION_API, headless ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
            glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
            glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
            glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
            glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
            glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
            glfwWindowHint(GLFW_DEPTH_BITS, 0);
            glfwWindowHint(GLFW_STENCIL_BITS, 0);
            glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
            long window = glfwCreateWindow(width, height, "Pushrod", 0, 0);
            if (window == 0) {
                throw failure("OpenGL 3.3 is not available");
            }
            glfwMakeContextCurrent(window);
            GL.create(name -> glfwGetProcAddress(name));
            GL.createCapabilities();
            return new Context(window);
        } catch (LinkageError e) {
            throw GraphicsException.unloadable(e);
        } catch (IllegalStateException e) {
            throw new GraphicsException("OpenGL did not start: " + e.getMessage());
        }
    }

    private static GraphicsException failure(String what) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer text = stack.callocPointer(1);
            glfwGetError(text);
            String cause = text.get(0) == 0 ? "" : " (" + MemoryUtil.memUTF8(text.get(0)) + ")";
            glfwTerminate();
            return new GraphicsException(what
                    + cause
                    + (LINUX && what.startsWith("OpenGL")
                            ? ". On Debian or Ubuntu: apt-get install libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri"
                            : ""));
        }
    }

    /** The GLFW window. */
    public long handle() {
        return window;
    }

    /** Whether the processor draws, for want of a graphics card. */
    public boolean isSoftware() {
        String name = String.valueOf(glGetString(GL_RENDERER)).toLowerCase(Locale.ROOT);
        return name.contains("llvmpipe") || name.contains("soft") || name.contains("swiftshader");
    }

    @Override
    public void close() {
        Callbacks.glfwFreeCallbacks(window);
        glfwDestroyWindow(window);
        GL.setCapabilities(null);
        GL.destroy();
        glfwTerminate();
    }
}
