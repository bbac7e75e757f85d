package org.pushrod.viewer.internal.rig;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.pushrod.viewer.internal.drive.Frame;

/** Where something is, as a function of the simulated state. */
@FunctionalInterface
public interface Pose {
    /**
     * Multiplies the placement onto a matrix.
     *
     * @param apart 0 for the assembled machine, 1 for the exploded view
     */
    void place(Frame frame, float apart, Matrix4f matrix);

    default Matrix4f matrix(Frame frame, float apart) {
        Matrix4f matrix = new Matrix4f();
        place(frame, apart, matrix);
        return matrix;
    }

    default Vector3f origin(Frame frame, float apart) {
        return matrix(frame, apart).getTranslation(new Vector3f());
    }
}
