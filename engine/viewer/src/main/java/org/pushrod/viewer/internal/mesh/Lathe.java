package org.pushrod.viewer.internal.mesh;

/** Solids of revolution about x, from an outline in (x, radius). */
public final class Lathe {
    /** Facets in a full turn that looks round. */
    public static final int SMOOTH = 32;

    private Lathe() {}

    /** The section of a ring with its outer corners chamfered. */
    public static Outline ring(double from, double to, double bore, double radius) {
        double x0 = Math.min(from, to);
        double x1 = Math.max(from, to);
        double c = Math.min(0.05 * radius, 0.18 * Math.min(x1 - x0, radius - bore));
        return new Outline(x0, bore, x1, bore, x1, radius - c, x1 - c, radius, x0 + c, radius, x0, radius - c);
    }

    public static void whole(Pen pen, int facets, Outline section) {
        sweep(pen, facets, section, 0, 2 * Math.PI);
    }

    /** What lies between two angles, with both ends closed by {@code ends}. */
    public static void sector(Pen pen, Pen ends, Outline section, double from, double to) {
        sweep(pen, Math.max(2, (int) Math.ceil(SMOOTH * (to - from) / (2 * Math.PI))), section, from, to);
        cap(ends.rolled(from), section, -1);
        cap(ends.rolled(to), section, 1);
    }

    /** What is left between two angles after a cutaway, with hatched faces. */
    public static void cut(Pen pen, Outline section, double from, double to) {
        sector(pen, pen.of(Material.SECTION), section, from, to);
    }

    private static void cap(Pen pen, Outline section, int facing) {
        int[] vertex = new int[section.size()];
        for (int i = 0; i < vertex.length; i++) {
            vertex[i] = pen.vertex(section.u(i), section.v(i), 0, 0, 0, facing);
        }
        for (int[] t : section.triangles()) {
            pen.triangle(vertex[t[0]], vertex[t[1]], vertex[t[2]]);
        }
    }

    private static void sweep(Pen pen, int facets, Outline section, double from, double to) {
        int winding = section.winding();
        for (int i = 0; i < section.size(); i++) {
            if (section.v(i) == 0 && section.v(i + 1) == 0) {
                continue;
            }
            double[] start = section.normal(i, i - 1, winding);
            double[] end = section.normal(i, i + 1, winding);
            int lastA = 0;
            int lastB = 0;
            for (int k = 0; k <= facets; k++) {
                double angle = from + (to - from) * k / facets;
                int a = vertex(pen, section, i, start, angle);
                int b = vertex(pen, section, i + 1, end, angle);
                if (k > 0) {
                    pen.quad(lastA, lastB, b, a);
                }
                lastA = a;
                lastB = b;
            }
        }
    }

    private static int vertex(Pen pen, Outline section, int i, double[] normal, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double radius = section.v(i);
        return pen.vertex(section.u(i), radius * cos, radius * sin, normal[0], normal[1] * cos, normal[1] * sin);
    }
}
