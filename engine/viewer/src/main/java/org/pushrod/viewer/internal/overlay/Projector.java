package org.pushrod.viewer.internal.overlay;

import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.pushrod.viewer.internal.render.Shot;
import org.pushrod.viewer.internal.rig.Pose;
import org.pushrod.viewer.internal.ui.Box;

/** Finds where places in a shot lie on the screen. */
final class Projector {
    private final Shot shot;
    private final Box box;
    private final Matrix4f viewProjection;

    Projector(Shot shot, Box box) {
        this.shot = shot;
        this.box = box;
        viewProjection = shot.camera().viewProjection(shot.aspect());
    }

    /** A point in a pose's frame. One behind the eye comes out as NaN. */
    Vector2f at(Pose pose, double x, double y, double z) {
        Vector3f point = pose.matrix(shot.frame(), shot.apart())
                .transformPosition(new Vector3f((float) x, (float) y, (float) z));
        viewProjection.transformProject(point);
        return Math.abs(point.z) > 1
                ? new Vector2f(Float.NaN)
                : new Vector2f(box.x(0.5 + point.x / 2), box.y(0.5 - point.y / 2));
    }

    Vector2f at(Pose pose) {
        return at(pose, 0, 0, 0);
    }

    /** A length near the target, in pixels. */
    float pixels(double length) {
        return (float) (length / shot.camera().halfHeight() * box.height() / 2);
    }
}
