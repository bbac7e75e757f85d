package org.pushrod.viewer.internal.mesh;

import org.joml.Vector3d;

/** A straight bevel gear whose pitch cone has its apex at the origin and opens towards -x. */
public final class Bevel {
    /** The small end of the teeth, as a share of the way from the apex to the large end. */
    private static final double TOE = 0.7;

    /** How far the body lies below the pitch cone, in modules. */
    private static final double DEEP = 2;

    private Bevel() {}

    /** Adds the gear that meets a mate at a right angle. Its module is that of the large end. */
    public static void add(Pen pen, Involute gear, Involute mate) {
        double cone = Math.atan2(gear.teeth(), mate.teeth());
        Outline teeth = gear.outline();
        for (int i = 0; i < teeth.size(); i++) {
            Vector3d a = onBackCone(teeth, i, gear, mate, cone);
            Vector3d b = onBackCone(teeth, i + 1, gear, mate, cone);
            Vector3d toeA = new Vector3d(a).mul(TOE);
            Vector3d toeB = new Vector3d(b).mul(TOE);
            double root = -mate.pitchRadius() - DEEP * gear.module() * Math.sin(cone);
            face(pen, a, b, toeB, toeA);
            Vector3d footA = foot(a, root, gear, cone);
            Vector3d footB = foot(b, root, gear, cone);
            face(pen, b, a, footA, footB);
            face(pen, footB, footA, new Vector3d(root, 0, 0));
            face(pen, toeA, toeB, footB.mul(TOE), footA.mul(TOE));
            face(pen, footA, footB, new Vector3d(TOE * root, 0, 0));
        }
    }

    /** Teeth stand square to the pitch cone, so their height is shared between radius and axis. */
    private static Vector3d onBackCone(Outline teeth, int i, Involute gear, Involute mate, double cone) {
        double flat = Math.hypot(teeth.u(i), teeth.v(i));
        double height = flat - gear.pitchRadius();
        double scale = (gear.pitchRadius() + height * Math.cos(cone)) / flat;
        return new Vector3d(height * Math.sin(cone) - mate.pitchRadius(), scale * teeth.u(i), scale * teeth.v(i));
    }

    /** The point under a tooth where the flat of the gear's body begins. */
    private static Vector3d foot(Vector3d point, double x, Involute gear, double cone) {
        double scale = (gear.pitchRadius() - DEEP * gear.module() * Math.cos(cone)) / Math.hypot(point.y, point.z);
        return new Vector3d(x, scale * point.y, scale * point.z);
    }

    private static void face(Pen pen, Vector3d... corners) {
        Vector3d n = new Vector3d(corners[1]).sub(corners[0]).cross(new Vector3d(corners[2]).sub(corners[0]));
        int[] vertex = new int[corners.length];
        for (int k = 0; k < corners.length; k++) {
            vertex[k] = pen.vertex(corners[k].x, corners[k].y, corners[k].z, n.x, n.y, n.z);
        }
        for (int k = 2; k < corners.length; k++) {
            pen.triangle(vertex[0], vertex[k - 1], vertex[k]);
        }
    }
}
