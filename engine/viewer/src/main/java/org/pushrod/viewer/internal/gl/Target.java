package org.pushrod.viewer.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;

/** A framebuffer whose attachments are textures. It takes its size from each {@link #bind}. */
public final class Target {
    /** What it holds. */
    public enum Kind {
        COLOUR,
        COLOUR_AND_DEPTH,
        /** Colour and depth with four samples a pixel. */
        MULTISAMPLED,
        /** Depth alone, to be compared against. */
        SHADOW
    }

    private final Kind kind;
    private final int framebuffer = glGenFramebuffers();
    private final int colour = glGenTextures();
    private final int depth = glGenTextures();
    private int width;
    private int height;

    public Target(Kind kind) {
        this.kind = kind;
    }

    /** The longest side that the driver allows. */
    public static int largest() {
        return glGetInteger(GL_MAX_TEXTURE_SIZE);
    }

    /** Sends drawing here. */
    public void bind(int newWidth, int newHeight) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        if (newWidth != width || newHeight != height) {
            width = newWidth;
            height = newHeight;
            allocate();
        }
        glViewport(0, 0, width, height);
    }

    private void allocate() {
        if (kind == Kind.SHADOW) {
            glDrawBuffer(GL_NONE);
            glReadBuffer(GL_NONE);
        } else {
            attach(colour, GL_COLOR_ATTACHMENT0, GL_RGBA8, GL_RGBA);
        }
        if (kind != Kind.COLOUR) {
            attach(depth, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT);
        }
        if (kind == Kind.SHADOW) {
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL);
        }
        if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            throw new GraphicsException("the driver cannot draw a picture of " + width + " x " + height + " pixels");
        }
    }

    private void attach(int texture, int attachment, int stored, int format) {
        int type = kind == Kind.MULTISAMPLED ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
        glBindTexture(type, texture);
        if (kind == Kind.MULTISAMPLED) {
            int samples = Math.min(4, glGetInteger(GL_MAX_COLOR_TEXTURE_SAMPLES));
            glTexImage2DMultisample(type, samples, stored, width, height, true);
        } else {
            glTexImage2D(type, 0, stored, width, height, 0, format, GL_UNSIGNED_BYTE, (ByteBuffer) null);
            filterLinearly();
        }
        glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, type, texture, 0);
    }

    /** Gives the bound texture linear filtering and no wrapping. */
    public static void filterLinearly() {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    }

    /** Copies the colours into another target of the same size, resolving the samples. */
    public void copyTo(Target other) {
        other.bind(width, height);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }

    public int colour() {
        return colour;
    }

    public int depth() {
        return depth;
    }

    public BufferedImage read() {
        return read(framebuffer, width, height);
    }

    /** The picture in a framebuffer; 0 is the window's. */
    public static BufferedImage read(int framebuffer, int width, int height) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        int[] pixels = new int[width * height];
        glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < height; row++) {
            image.setRGB(0, height - 1 - row, width, 1, pixels, row * width, width);
        }
        return image;
    }
}
