package org.pushrod.core.internal.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pushrod.core.internal.math.Dense;
import org.pushrod.core.internal.math.Kernel;
import org.pushrod.core.internal.math.Row;
import org.pushrod.core.internal.model.Ticks;
import org.pushrod.core.internal.solver.Envelope;
import org.pushrod.core.internal.solver.Mode;

/**
 * Gauss quadrature of effort times flow over a short step that recurs, such as a PWM pulse. One matrix product gives
 * every factor at every node from the step's first state, and the eigenvalue bound vouches for the error beforehand.
 */
final class StrideRule {
    /** The longest step, as its length times the bound on the eigenvalues, for 3, 4 and 5 nodes: 1e-8 of a swing. */
    private static final double[] REACH = {0.25, 0.7, Envelope.REACH};

    private static final double[][] NODES = {
        {0.1127016653792583, 0.5, 0.8872983346207417},
        Gauss.NODES,
        {0.0469100770306680, 0.2307653449471585, 0.5, 0.7692346550528415, 0.9530899229693320}
    };
    private static final double[][] WEIGHTS = {
        {5.0 / 18, 4.0 / 9, 5.0 / 18},
        Gauss.WEIGHTS,
        {0.1184634425280945, 0.2393143352496832, 64.0 / 225, 0.2393143352496832, 0.1184634425280945}
    };

    private final int[] live;
    private final double[] weights;
    private final Dense factors;
    private final double[] values;

    /** The rows hold {@code count} efforts, then as many flows. */
    StrideRule(Mode mode, long ticks, Row[] rows, int count) {

        double h = Ticks.span(ticks);
        int rule = 0;
        while (mode.radius() * h > REACH[rule]) {
            rule++;
        }
        int[] found = new int[count];
        List<Row> wanted = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            if (!rows[count + k].isZero()) {
                found[wanted.size() / 2] = k;
                wanted.add(rows[k]);
                wanted.add(rows[count + k]);
            }
        }
        live = Arrays.copyOf(found, wanted.size() / 2);
        double[] times = NODES[rule].clone();
        weights = WEIGHTS[rule].clone();
        for (int n = 0; n < times.length; n++) {
            times[n] *= h;
            weights[n] *= h;
        }
        factors = Dense.along(wanted.toArray(new Row[0]), mode.equations().rates(), times, 10 + 4 * rule);
        values = new double[Kernel.padded(wanted.size() * times.length)];
    }

    /** Puts the integral of each of the {@code count} products into the result. */
    void integrate(double[] first, double[] result, int count) {
        factors.apply(first, 0, 1, values, 0);
        Arrays.fill(result, 0, count, 0);
        int stride = 2 * live.length;
        for (int k = 0; k < live.length; k++) {
            int at = 2 * k;
            double sum = weights[0] * values[at] * values[at + 1]
                    + weights[1] * values[at + stride] * values[at + stride + 1]
                    + weights[2] * values[at + 2 * stride] * values[at + 2 * stride + 1];
            if (weights.length > 3) {
                sum += weights[3] * values[at + 3 * stride] * values[at + 3 * stride + 1];
            }
            if (weights.length > 4) {
                sum += weights[4] * values[at + 4 * stride] * values[at + 4 * stride + 1];
            }
            result[live[k]] = sum;
        }
    }
}
