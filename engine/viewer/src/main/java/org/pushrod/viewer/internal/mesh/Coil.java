package org.pushrod.viewer.internal.mesh;

/** A right-hand coil spring along x, with closed ends. */
public final class Coil {
    private static final int FACETS = 20;
    private static final int SIDES = 7;

    private Coil() {}

    /** Adds a spring that fits between x0 and x1; the radii are those of the coil's centre line and of the wire. */
    public static void add(Pen pen, double x0, double x1, double radius, double wire, double turns) {
        int steps = (int) Math.round(turns * FACETS);
        double closed = 0.6;
        int[] last = new int[SIDES];
        for (int k = 0; k <= steps; k++) {
            double turn = (double) k / FACETS;
            double share = Math.max(0, Math.min(1, (turn - closed) / (turns - 2 * closed)));
            double x = x0 + wire + (x1 - x0 - 2 * wire) * share;
            Pen section = pen.rolled(2 * Math.PI * turn);
            int[] ring = new int[SIDES];
            for (int s = 0; s < SIDES; s++) {
                double cos = Math.cos(2 * Math.PI * s / SIDES);
                double sin = Math.sin(2 * Math.PI * s / SIDES);
                ring[s] = section.vertex(x + wire * cos, radius + wire * sin, 0, cos, sin, 0);
            }
            for (int s = 0; s < SIDES && k > 0; s++) {
                pen.quad(last[s], last[(s + 1) % SIDES], ring[(s + 1) % SIDES], ring[s]);
            }
            if (k == 0 || k == steps) {
                section.at(x, radius, 0).ball(wire);
            }
            last = ring;
        }
    }
}
