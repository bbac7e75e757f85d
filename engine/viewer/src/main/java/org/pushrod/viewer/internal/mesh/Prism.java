package org.pushrod.viewer.internal.mesh;

import java.util.List;

/** Outlines in (y, z) drawn out along x. */
public final class Prism {
    private Prism() {}

    static void solid(Pen pen, double x0, double x1, Outline outline) {
        walls(pen, x0, x1, outline, outline, outline.winding(), outline.size());
        List<int[]> triangles = outline.triangles();
        for (int side = -1; side <= 1; side += 2) {
            double x = side < 0 ? Math.min(x0, x1) : Math.max(x0, x1);
            int[] vertex = face(pen, x, outline, side);
            for (int[] t : triangles) {
                pen.triangle(vertex[t[0]], vertex[t[1]], vertex[t[2]]);
            }
        }
    }

    /**
     * Fills between a bore and an outline that runs once anticlockwise round it, such as a gear's.
     *
     * @param twist how far the face at x1 is turned from that at x0, for helical teeth
     */
    public static void ring(Pen pen, double x0, double x1, Outline outline, double bore, double twist) {
        Outline back = turned(outline, -twist / 2);
        Outline front = turned(outline, twist / 2);
        int n = back.size();
        walls(pen, x0, x1, back, front, 1, n);
        int side = x1 > x0 ? 1 : -1;
        band(pen, x0, back, onCircle(back, bore), -side, n);
        band(pen, x1, front, onCircle(front, bore), side, n);
        if (bore > 0) {
            Outline circle = new Outline();
            for (int k = 0; k < Lathe.SMOOTH; k++) {
                circle.addPolar(bore, 2 * Math.PI * k / Lathe.SMOOTH);
            }
            walls(pen, x0, x1, circle, circle, -1, circle.size());
        }
    }

    /** Fills from an open anticlockwise arc of teeth out to a circle: a ring gear, cut away at both ends. */
    public static void internal(Pen pen, double x0, double x1, Outline teeth, double radius) {
        int edges = teeth.size() - 1;
        Outline rim = onCircle(teeth, radius);
        walls(pen, x0, x1, teeth, teeth, -1, edges);
        walls(pen, x0, x1, rim, rim, 1, edges);
        band(pen, x0, teeth, rim, -1, edges);
        band(pen, x1, teeth, rim, 1, edges);
        Pen cut = pen.of(Material.SECTION);
        for (int i : new int[] {0, edges}) {
            double ny = (i == 0 ? 1 : -1) * teeth.v(i);
            double nz = (i == 0 ? -1 : 1) * teeth.u(i);
            cut.quad(
                    cut.vertex(x0, teeth.u(i), teeth.v(i), 0, ny, nz),
                    cut.vertex(x1, teeth.u(i), teeth.v(i), 0, ny, nz),
                    cut.vertex(x1, rim.u(i), rim.v(i), 0, ny, nz),
                    cut.vertex(x0, rim.u(i), rim.v(i), 0, ny, nz));
        }
    }

    /** Fills between two outlines with the same number of points, such as the two faces of a belt. */
    public static void between(Pen pen, double x0, double x1, Outline inner, Outline outer) {
        int n = outer.size();
        walls(pen, x0, x1, outer, outer, outer.winding(), n);
        walls(pen, x0, x1, inner, inner, -inner.winding(), n);
        band(pen, x0, inner, outer, -1, n);
        band(pen, x1, inner, outer, 1, n);
    }

    private static Outline turned(Outline outline, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        Outline turned = new Outline();
        for (int i = 0; i < outline.size(); i++) {
            turned.add(cos * outline.u(i) - sin * outline.v(i), sin * outline.u(i) + cos * outline.v(i));
        }
        return turned;
    }

    private static Outline onCircle(Outline outline, double radius) {
        Outline circle = new Outline();
        for (int i = 0; i < outline.size(); i++) {
            circle.addPolar(radius, Math.atan2(outline.v(i), outline.u(i)));
        }
        return circle;
    }

    private static int[] face(Pen pen, double x, Outline outline, int side) {
        int[] vertex = new int[outline.size()];
        for (int i = 0; i < vertex.length; i++) {
            vertex[i] = pen.vertex(x, outline.u(i), outline.v(i), side, 0, 0);
        }
        return vertex;
    }

    private static void band(Pen pen, double x, Outline one, Outline other, int side, int edges) {
        int[] a = face(pen, x, one, side);
        int[] b = face(pen, x, other, side);
        for (int i = 0; i < edges; i++) {
            int next = (i + 1) % a.length;
            pen.quad(a[i], a[next], b[next], b[i]);
        }
    }

    private static void walls(Pen pen, double x0, double x1, Outline back, Outline front, int sign, int edges) {
        for (int i = 0; i < edges; i++) {
            double[] s = back.normal(i, i - 1, sign);
            double[] e = back.normal(i, i + 1, sign);
            // The normal leans along x by as much as the wall does, so that helical teeth shade truly.
            double lean = -(s[0] * (front.u(i) - back.u(i)) + s[1] * (front.v(i) - back.v(i))) / (x1 - x0);
            pen.quad(
                    pen.vertex(x0, back.u(i), back.v(i), lean, s[0], s[1]),
                    pen.vertex(x0, back.u(i + 1), back.v(i + 1), lean, e[0], e[1]),
                    pen.vertex(x1, front.u(i + 1), front.v(i + 1), lean, e[0], e[1]),
                    pen.vertex(x1, front.u(i), front.v(i), lean, s[0], s[1]));
        }
    }
}
