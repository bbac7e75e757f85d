package org.pushrod.scene.physics;

import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/** Textbook numerics, for expected values that have no closed form. */
final class Plain {
    private Plain() {}

    /** The classical Runge-Kutta method, from time 0. */
    static double[] integrate(BiFunction<Double, double[], double[]> rate, double[] start, double end, int steps) {
        double h = end / steps;
        double[] x = start;
        for (int n = 0; n < steps; n++) {
            double[] a = rate.apply(n * h, x);
            double[] b = rate.apply((n + 0.5) * h, moved(x, a, h / 2));
            double[] c = rate.apply((n + 0.5) * h, moved(x, b, h / 2));
            double[] d = rate.apply((n + 1) * h, moved(x, c, h));
            x = moved(moved(moved(moved(x, a, h / 6), b, h / 3), c, h / 3), d, h / 6);
        }
        return x;
    }

    private static double[] moved(double[] x, double[] rate, double h) {
        double[] sum = x.clone();
        for (int k = 0; k < sum.length; k++) {
            sum[k] += h * rate[k];
        }
        return sum;
    }

    /** Bisection, for a function that is positive at one point and negative at another. */
    static double root(DoubleUnaryOperator function, double positive, double negative) {
        double a = positive;
        double b = negative;
        for (int k = 0; k < 100; k++) {
            double middle = (a + b) / 2;
            if (function.applyAsDouble(middle) > 0) {
                a = middle;
            } else {
                b = middle;
            }
        }
        return a;
    }
}
