package org.pushrod.viewer.internal.overlay;

import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.pushrod.viewer.internal.render.Shot;
import org.pushrod.viewer.internal.rig.Pose;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Canvas;

/** One frame's drawing over a shot that fills a box. Texts wait in a list, to go over all the lines. */
record Sheet(Canvas canvas, Shot shot, Box box, Tags tags, List<Runnable> texts) {
    /** Where a point in a pose's frame lies on the screen. One behind the eye comes out as NaN. */
    Vector2f at(Pose pose, double x, double y, double z) {
        Vector3f point = shot.camera()
                .viewProjection(shot.aspect())
                .mul(pose.matrix(shot.frame(), shot.apart()))
                .transformProject(new Vector3f((float) x, (float) y, (float) z));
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
