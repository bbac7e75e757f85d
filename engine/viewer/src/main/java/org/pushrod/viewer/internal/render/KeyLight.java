package org.pushrod.viewer.internal.render;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.pushrod.viewer.internal.mesh.Bounds;

/** The light that casts the shadow. It stays above and left of the eye, and covers what the eye can see. */
final class KeyLight {
    private final Vector3f direction;
    private final Vector3f floor;
    private final Matrix4f projection;
    private final float width;

    KeyLight(Shot shot, Bounds machine) {
        Camera camera = shot.camera();
        direction = new Camera(camera.target(), camera.azimuth() - 0.85f, 0.98f, 1).toEye();
        float seen = 1.5f * camera.halfHeight() * Math.max(2, shot.aspect());
        boolean whole = !machine.isEmpty() && machine.radius() <= seen;
        Vector3f centre = whole ? machine.centre() : new Vector3f(camera.target());
        float radius = whole ? 1.08f * machine.radius() : seen;
        float depth = machine.isEmpty() ? radius : machine.centre().distance(centre) + 3 * machine.radius();
        floor = new Vector3f(
                centre.x, centre.y, machine.isEmpty() ? 0 : machine.min().z());
        width = 2 * radius;
        projection = new Matrix4f()
                .ortho(-radius, radius, -radius, radius, -depth, depth)
                .lookAt(centre, new Vector3f(centre).fma(-radius, direction), new Vector3f(0, 0, 1));
    }

    /** Towards the light. */
    Vector3fc direction() {
        return direction;
    }

    /** The point of the floor under the middle of what is lit. */
    Vector3fc floor() {
        return floor;
    }

    Matrix4fc projection() {
        return projection;
    }

    /** Of the shadow map, in metres. */
    float width() {
        return width;
    }
}
