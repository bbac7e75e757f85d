package org.pushrod.viewer.internal.render;

import static org.lwjgl.opengl.GL33C.*;

import java.util.IdentityHashMap;
import org.pushrod.viewer.internal.mesh.Mesh;

/** The meshes that the driver holds. Each is uploaded when first drawn. */
final class Meshes {
    private record Buffers(int array, int vertices, int indices) {}

    private final IdentityHashMap<Mesh, Buffers> uploaded = new IdentityHashMap<>();

    void draw(Mesh mesh) {
        if (mesh.triangles() > 0) {
            glBindVertexArray(uploaded.computeIfAbsent(mesh, Meshes::upload).array());
            glDrawElements(GL_TRIANGLES, 3 * mesh.triangles(), GL_UNSIGNED_INT, 0);
        }
    }

    private static Buffers upload(Mesh mesh) {
        Buffers buffers = new Buffers(glGenVertexArrays(), glGenBuffers(), glGenBuffers());
        glBindVertexArray(buffers.array());
        glBindBuffer(GL_ARRAY_BUFFER, buffers.vertices());
        glBufferData(GL_ARRAY_BUFFER, mesh.vertices(), GL_STATIC_DRAW);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers.indices());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.indices(), GL_STATIC_DRAW);
        for (int attribute = 0; attribute < 4; attribute++) {
            glEnableVertexAttribArray(attribute);
            glVertexAttribPointer(attribute, 3, GL_FLOAT, false, Float.BYTES * Mesh.STRIDE, 12L * attribute);
        }
        return buffers;
    }

    void clear() {
        for (Buffers buffers : uploaded.values()) {
            glDeleteVertexArrays(buffers.array());
            glDeleteBuffers(buffers.vertices());
            glDeleteBuffers(buffers.indices());
        }
        uploaded.clear();
    }
}
