package org.pushrod.core.internal.math;

/**
 * Quadrature from a function's value p, slope and curvature at the ends of a piece, and perhaps at its middle. Each
 * node is an array that holds, from an offset, those three numbers.
 */
public final class Hermite {
    private Hermite() {}

    /** The integral over h seconds from the two ends: a rule of order six. */
    public static double ends(double[] a, double[] b, int at, double h) {
        return ((a[at] + b[at]) * 0.5
                        + ((a[at + 1] - b[at + 1]) * 0.1 + (a[at + 2] + b[at + 2]) * (h * (1.0 / 120))) * h)
                * h;
    }

    /**
     * The error of {@link #ends}. The mismatch m bounds the error of a cubic. Where m is small beside the curvature the
     * piece resolves the motion, and the rule is better by about that ratio again.
     */
    public static double endsError(double[] a, double[] b, int at, double h) {
        double c0 = a[at + 2] * (h * h);
        double c1 = b[at + 2] * (h * h);
        double m = Quintic.mismatch(a[at], a[at + 1] * h, c0, b[at], b[at + 1] * h, c1);
        return m * m / (m + Math.abs(c0) + Math.abs(c1) + Double.MIN_NORMAL) * (h * (1.0 / 240));
    }

    /**
     * The integral from the ends and the middle, which may have been taken a trifle early: a rule of order ten, whose
     * nodes can lie five times as far apart.
     */
    public static double halves(double[] a, double[] middle, double[] b, int at, double h, double early) {
        double curvature = (a[at + 2] + b[at + 2]) * (1.0 / 2520) + middle[at + 2] * (2.0 / 315);
        return ((a[at] + b[at]) * (41.0 / 210)
                        + (middle[at] + middle[at + 1] * early) * (64.0 / 105)
                        + ((a[at + 1] - b[at + 1]) * (1.0 / 70) + curvature * h) * h)
                * h;
    }

    /**
     * The error of {@link #halves}, from the sum n of the same data that is zero up to degree seven. For exp(z t) the
     * error is 1e-5 n h at |z| h = 4, less below that, and nears 4e-4 n h as n grows to the size of the curvatures.
     */
    public static double halvesError(double[] a, double[] middle, double[] b, int at, double h) {
        double c0 = a[at + 2] * (h * h);
        double c1 = b[at + 2] * (h * h);
        double cm = middle[at + 2] * (8 * h * h);
        double n = Math.abs(c0 + c1 - cm + (a[at + 1] - b[at + 1]) * (18 * h) + (a[at] + b[at] - 2 * middle[at]) * 96);
        return n * h * (1e-5 + 8e-4 * n / (n + Math.abs(c0) + Math.abs(c1) + Math.abs(cm) + Double.MIN_NORMAL));
    }
}
