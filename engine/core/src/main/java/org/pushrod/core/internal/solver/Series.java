package org.pushrod.core.internal.solver;

import java.util.Arrays;
import org.pushrod.core.internal.math.Kernels;
import org.pushrod.core.internal.math.Operator;
import org.pushrod.core.internal.model.Ticks;

/** The Taylor series of exp(A t) x, summed to rounding. It needs no matrix, and gives the state at any tick. */
final class Series {
    private static final int TERMS = 34;
    private static final int[] ORDERS = new int[TERMS];

    static {
        Arrays.setAll(ORDERS, k -> k);
    }

    private final int width;
    private final double[] terms;
    private final double[] powers = new double[TERMS];
    private int order;
    private double perTick;

    Series(int width) {
        this.width = width;
        terms = new double[TERMS * width];
    }

    /** Expands about x, for a step no longer than the mode's series step. Term k is (A h)^k x / k!. */
    void expand(Mode mode, double[] x, long ticks) {
        double h = Ticks.span(ticks);
        Operator rate = mode.rate();
        order = mode.ladder().order(h);
        perTick = 1.0 / ticks;
        System.arraycopy(x, 0, terms, 0, width);
        for (int k = 1; k <= order; k++) {
            rate.apply(terms, (k - 1) * width, h / k, terms, k * width);
        }
    }

    /** The state some ticks into the step. */
    void at(long ticks, double[] out) {
        double s = ticks * perTick;
        double power = 1;
        for (int k = 1; k <= order; k++) {
            power *= s;
            powers[k] = power;
        }
        // The change is summed first (powers[0] stays 0), so that a large position is rounded once.
        Kernels.active().multiply(terms, width, ORDERS, order + 1, powers, 0, 0, 1, out, 0);
        for (int k = 0; k < width; k++) {
            out[k] += terms[k];
        }
    }
}
