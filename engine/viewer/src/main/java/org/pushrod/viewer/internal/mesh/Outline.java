package org.pushrod.viewer.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A closed polygon in a plane, with coordinates u and v. Indices wrap round. */
public final class Outline {
    /** Edges that turn by less than about 32 degrees are shaded as one curve. */
    private static final double SMOOTH_COSINE = 0.85;

    private double[] points;
    private int size;

    /** Takes u and v of each point in turn. */
    public Outline(double... coordinates) {
        points = Arrays.copyOf(coordinates, Math.max(16, coordinates.length));
        size = coordinates.length / 2;
    }

    /** An outline that is the same on both sides of u = 0, from the points of one side. */
    public static Outline mirrored(double... half) {
        Outline outline = new Outline(half);
        for (int i = half.length - 2; i >= 0; i -= 2) {
            outline.add(-half[i], half[i + 1]);
        }
        return outline;
    }

    public void add(double u, double v) {
        if (2 * size == points.length) {
            points = Arrays.copyOf(points, 4 * size);
        }
        points[2 * size] = u;
        points[2 * size++ + 1] = v;
    }

    public void addPolar(double radius, double angle) {
        add(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    /** Adds an arc about a centre, both ends included. */
    public void addArc(double u, double v, double radius, double from, double to, int steps) {
        for (int k = 0; k <= steps; k++) {
            double angle = from + (to - from) * k / steps;
            add(u + radius * Math.cos(angle), v + radius * Math.sin(angle));
        }
    }

    public int size() {
        return size;
    }

    public double u(int i) {
        return points[2 * Math.floorMod(i, size)];
    }

    public double v(int i) {
        return points[2 * Math.floorMod(i, size) + 1];
    }

    /** 1 if the points run anticlockwise, else -1. */
    int winding() {
        double area = 0;
        for (int i = 0; i < size; i++) {
            area += u(i) * v(i + 1) - u(i + 1) * v(i);
        }
        return area >= 0 ? 1 : -1;
    }

    /** The unit normal to the right of the edge from point i to the next. */
    private double[] normal(int i) {
        double du = u(i + 1) - u(i);
        double dv = v(i + 1) - v(i);
        double length = Math.max(1e-300, Math.hypot(du, dv));
        return new double[] {dv / length, -du / length};
    }

    /** The normal of an edge at the end where it meets a neighbour, blended with that one's if the corner is slight. */
    double[] normal(int edge, int neighbour, int sign) {
        double[] own = normal(edge);
        double[] other = normal(neighbour);
        double share = own[0] * other[0] + own[1] * other[1] > SMOOTH_COSINE ? 1 : 0;
        return new double[] {sign * (own[0] + share * other[0]), sign * (own[1] + share * other[1])};
    }

    /** Triangles that fill the polygon, as indices of its points, found by clipping ears. */
    public List<int[]> triangles() {
        List<Integer> left = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            left.add(i);
        }
        int winding = winding();
        List<int[]> triangles = new ArrayList<>();
        int at = 0;
        for (int misses = 0; left.size() >= 3 && misses < left.size(); ) {
            int n = left.size();
            int[] ear = {left.get(at % n), left.get((at + 1) % n), left.get((at + 2) % n)};
            if (isEar(ear, left, winding)) {
                triangles.add(ear);
                left.remove((at + 1) % n);
                misses = 0;
            } else {
                at = (at + 1) % n;
                misses++;
            }
        }
        return triangles;
    }

    private boolean isEar(int[] ear, List<Integer> left, int winding) {
        if (winding * turn(ear[0], ear[1], ear[2]) < 0) {
            return false;
        }
        for (int p : left) {
            if (p != ear[0]
                    && p != ear[1]
                    && p != ear[2]
                    && winding * turn(ear[0], ear[1], p) > 0
                    && winding * turn(ear[1], ear[2], p) > 0
                    && winding * turn(ear[2], ear[0], p) >= 0) {
                return false;
            }
        }
        return true;
    }

    private double turn(int a, int b, int c) {
        return (u(b) - u(a)) * (v(c) - v(a)) - (v(b) - v(a)) * (u(c) - u(a));
    }
}
