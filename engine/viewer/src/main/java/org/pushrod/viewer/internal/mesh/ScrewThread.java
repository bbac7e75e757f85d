package org.pushrod.viewer.internal.mesh;

/**
 * A right-hand thread along x, with a crest centred on x = 0 at angle 0. Turning it by an angle looks the same as
 * sliding it by -lead angle / 2 pi.
 *
 * @param crest the width of the crest, as a share of the pitch
 * @param flank the axial width of one flank, as a share of the pitch
 */
public record ScrewThread(double rootRadius, double tipRadius, double pitch, int starts, double crest, double flank) {
    /** A vee or trapezoidal thread from its pitch diameter and included angle. */
    public static ScrewThread of(double pitchDiameter, double pitch, int starts, double threadAngle) {
        double depth = Math.min(0.56 * pitch, 0.3 * pitchDiameter);
        double flank = Math.min(0.42, Math.max(0.04, depth * Math.tan(threadAngle / 2) / pitch));
        return new ScrewThread(
                (pitchDiameter - depth) / 2, (pitchDiameter + depth) / 2, pitch, starts, 0.5 - flank, flank);
    }

    public double lead() {
        return pitch * starts;
    }

    /** Adds the threaded length between x0 and x1, with so many facets a turn. The thread runs out at both ends. */
    public void add(Pen pen, double x0, double x1, int facets) {
        double[] along = {-crest / 2 - flank, -crest / 2, crest / 2, crest / 2 + flank, 1 - crest / 2 - flank};
        double[] radius = {rootRadius, tipRadius, tipRadius, rootRadius, rootRadius};
        int first = (int) Math.floor((x0 / lead() - 1) * facets);
        int last = (int) Math.ceil((x1 / lead() + 1) * facets);
        for (int start = 0; start < starts; start++) {
            for (int edge = 0; edge < 4; edge++) {
                double axial = radius[edge] - radius[edge + 1];
                double radial = (along[edge + 1] - along[edge]) * pitch;
                int lastA = -1;
                int lastB = -1;
                for (int k = first - facets; k <= last; k++) {
                    double angle = 2 * Math.PI * k / facets;
                    double x = lead() * k / facets + start * pitch;
                    int a = vertex(pen, x + along[edge] * pitch, x0, x1, radius[edge], angle, axial, radial);
                    int b = vertex(pen, x + along[edge + 1] * pitch, x0, x1, radius[edge + 1], angle, axial, radial);
                    if (lastA >= 0) {
                        pen.quad(lastA, lastB, b, a);
                    }
                    lastA = a;
                    lastB = b;
                }
            }
        }
        pen.pin(x0, x0 + 0.01 * pitch, rootRadius).pin(x1 - 0.01 * pitch, x1, rootRadius);
    }

    private int vertex(
            Pen pen, double x, double x0, double x1, double radius, double angle, double axial, double radial) {
        double inside = Math.max(x0, Math.min(x1, x));
        double r = Math.min(radius, rootRadius + Math.min(inside - x0, x1 - inside));
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        // A flank's normal leans round the axis by the lead angle.
        double round = -axial * lead() / (2 * Math.PI * radius);
        return pen.vertex(inside, r * cos, r * sin, axial, radial * cos - round * sin, radial * sin + round * cos);
    }
}
