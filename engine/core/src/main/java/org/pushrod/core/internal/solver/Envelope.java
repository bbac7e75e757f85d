package org.pushrod.core.internal.solver;

import org.pushrod.core.internal.math.Dense;
import org.pushrod.core.internal.math.Kernel;
import org.pushrod.core.internal.math.Row;
import org.pushrod.core.internal.model.Ticks;

/**
 * Bounds some rows through a short step that recurs, from its first state alone. It is a quick screen: where a bound
 * comes near a limit, the caller takes the thorough way.
 */
public final class Envelope {
    /** The longest step, as its length times the bound on the eigenvalues, that four even samples can speak for. */
    public static final double REACH = 1.5;

    private final Dense samples;
    private final int count;
    private final double[] values;

    public Envelope(Mode mode, long ticks, Row[] rows) {
        double h = Ticks.span(ticks);
        count = rows.length;
        samples = Dense.along(rows, mode.equations().rates(), new double[] {0, h / 3, 2 * h / 3, h}, 10);
        values = new double[Kernel.padded(4 * count)];
    }

    public void evaluate(double[] first) {
        samples.apply(first, 0, 1, values, 0);
    }

    public double start(int row) {
        return values[row];
    }

    /** How far the row may stray from its start: the length of the path through the samples, and half again. */
    public double sway(int row) {
        double second = values[count + row];
        double third = values[2 * count + row];
        return 1.5
                * (Math.abs(second - values[row])
                        + Math.abs(third - second)
                        + Math.abs(values[3 * count + row] - third));
    }
}
