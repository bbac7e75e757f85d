package org.pushrod.viewer.internal.mesh;

import java.util.Arrays;
import org.joml.Intersectionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Triangles with a normal and a finish at each vertex. A {@link Pen} fills it; once drawn it must not change. */
public final class Mesh {
    /** Floats a vertex: position, normal, linear colour, then metal, roughness and hatching. */
    public static final int STRIDE = 12;

    private float[] vertices = new float[STRIDE * 64];
    private int[] indices = new int[192];
    private int vertexCount;
    private int indexCount;
    private final Bounds bounds = new Bounds();

    int add(Vector3fc position, Vector3fc normal, float[] finish) {
        int at = vertexCount * STRIDE;
        if (at == vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * at);
        }
        for (int k = 0; k < 3; k++) {
            vertices[at + k] = position.get(k);
            vertices[at + 3 + k] = normal.get(k);
        }
        System.arraycopy(finish, 0, vertices, at + 6, 6);
        bounds.include(position);
        return vertexCount++;
    }

    /** Adds a triangle, wound so that it faces the way its normals point. One with no area is dropped. */
    void triangle(int a, int b, int c) {
        Vector3f origin = position(a);
        Vector3f face = position(b).sub(origin).cross(position(c).sub(origin));
        float facing = face.dot(normal(a).add(normal(b)).add(normal(c)));
        if (facing == 0) {
            return;
        }
        if (indexCount == indices.length) {
            indices = Arrays.copyOf(indices, 2 * indexCount);
        }
        indices[indexCount++] = a;
        indices[indexCount++] = facing > 0 ? b : c;
        indices[indexCount++] = facing > 0 ? c : b;
    }

    public Vector3f position(int vertex) {
        return triple(vertex * STRIDE);
    }

    private Vector3f normal(int vertex) {
        return triple(vertex * STRIDE + 3);
    }

    private Vector3f triple(int at) {
        return new Vector3f(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    public float[] vertices() {
        return Arrays.copyOf(vertices, vertexCount * STRIDE);
    }

    public int[] indices() {
        return Arrays.copyOf(indices, indexCount);
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int triangles() {
        return indexCount / 3;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** How many lengths of {@code direction} a ray goes before it meets a triangle; infinity if it misses. */
    public float hit(Vector3fc origin, Vector3fc direction) {
        float nearest = Float.POSITIVE_INFINITY;
        if (!Intersectionf.intersectRayAab(origin, direction, bounds.min(), bounds.max(), new Vector2f())) {
            return nearest;
        }
        for (int i = 0; i < indexCount; i += 3) {
            float along = Intersectionf.intersectRayTriangle(
                    origin,
                    direction,
                    position(indices[i]),
                    position(indices[i + 1]),
                    position(indices[i + 2]),
                    1e-20f);
            if (along > 0) {
                nearest = Math.min(nearest, along);
            }
        }
        return nearest;
    }
}
