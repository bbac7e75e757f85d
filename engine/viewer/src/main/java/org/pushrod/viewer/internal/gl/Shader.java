package org.pushrod.viewer.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;

/** A linked program from assets/shaders. It lives as long as its context. */
public final class Shader {
    private final int program = glCreateProgram();
    private final Map<String, Integer> uniforms = new HashMap<>();
    private final float[] matrix = new float[16];

    /** The fragment shader is the given files joined; {@code defines} goes before them. */
    public Shader(String defines, String vertex, String... fragment) {
        attach(GL_VERTEX_SHADER, defines, vertex);
        attach(GL_FRAGMENT_SHADER, defines, fragment);
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == 0) {
            throw new GraphicsException("the driver cannot link " + vertex + ": " + glGetProgramInfoLog(program));
        }
    }

    private void attach(int kind, String defines, String... files) {
        StringBuilder source =
                new StringBuilder("#version 330 core\n").append(defines).append('\n');
        for (String file : files) {
            source.append(new String(Assets.read("shaders/" + file), StandardCharsets.UTF_8));
        }
        int shader = glCreateShader(kind);
        glShaderSource(shader, source);
        glCompileShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == 0) {
            throw new GraphicsException(
                    "the driver cannot compile " + String.join(", ", files) + ": " + glGetShaderInfoLog(shader));
        }
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }

    public void use() {
        glUseProgram(program);
    }

    private int at(String name) {
        return uniforms.computeIfAbsent(name, key -> glGetUniformLocation(program, key));
    }

    public void sampler(String name, int unit, int texture) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, texture);
        glUniform1i(at(name), unit);
    }

    public void set(String name, float value) {
        glUniform1f(at(name), value);
    }

    public void set(String name, float x, float y, float z) {
        glUniform3f(at(name), x, y, z);
    }

    public void set(String name, float x, float y, float z, float w) {
        glUniform4f(at(name), x, y, z, w);
    }

    public void set(String name, Vector3fc value) {
        set(name, value.x(), value.y(), value.z());
    }

    public void set(String name, Matrix4fc value) {
        glUniformMatrix4fv(at(name), false, value.get(matrix));
    }
}
