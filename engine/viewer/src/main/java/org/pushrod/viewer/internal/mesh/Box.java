package org.pushrod.viewer.internal.mesh;

/** A box with bevelled edges: three vertices at each corner, one on each face that meets there. */
final class Box {
    private Box() {}

    static void add(Pen pen, double halfX, double halfY, double halfZ) {
        double[] half = {Math.abs(halfX), Math.abs(halfY), Math.abs(halfZ)};
        double least = Math.min(half[0], Math.min(half[1], half[2]));
        double bevel = Math.min(0.12 * least, 0.03 * Math.max(half[0], Math.max(half[1], half[2])));
        int[][] vertex = new int[8][3];
        for (int corner = 0; corner < 8; corner++) {
            for (int face = 0; face < 3; face++) {
                double[] p = new double[3];
                double[] n = new double[3];
                for (int axis = 0; axis < 3; axis++) {
                    int sign = ((corner >> axis) & 1) == 0 ? -1 : 1;
                    p[axis] = sign * (half[axis] - (axis == face ? 0 : bevel));
                    n[axis] = axis == face ? sign : 0;
                }
                vertex[corner][face] = pen.vertex(p[0], p[1], p[2], n[0], n[1], n[2]);
            }
            pen.triangle(vertex[corner][0], vertex[corner][1], vertex[corner][2]);
        }
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            for (int side = 0; side < 2; side++) {
                int c = side << axis;
                pen.quad(
                        vertex[c][axis],
                        vertex[c | (1 << u)][axis],
                        vertex[c | (1 << u) | (1 << v)][axis],
                        vertex[c | (1 << v)][axis]);
            }
            for (int edge = 0; edge < 4; edge++) {
                int a = ((edge & 1) << u) | ((edge >> 1) << v);
                int b = a | (1 << axis);
                pen.quad(vertex[a][u], vertex[b][u], vertex[b][v], vertex[a][v]);
            }
        }
    }
}
