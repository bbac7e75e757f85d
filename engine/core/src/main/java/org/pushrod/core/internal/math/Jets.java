package org.pushrod.core.internal.math;

import org.jspecify.annotations.Nullable;

/** Gives the value, slope and curvature of some rows G along x' = A x: G x, G A x and G A^2 x, one after another. */
public final class Jets {
    private static final double[] NONE = {};

    private final int stride;
    private final Operator map;
    private final @Nullable Operator rate;
    private final double[] scratch;

    /** For a small state, as one matrix. Takes the rows, how far apart to put values and slopes, and A. */
    public Jets(Row[] rows, int stride, Row[] rates) {
        this.stride = stride;
        map = stack(rows, stride, rates);
        rate = null;
        scratch = NONE;
    }

    /** For a large state, where G A^2 would have many terms: G and A are applied in turn. */
    public Jets(Operator map, int stride, Operator rate, int width) {
        this.stride = stride;
        this.map = map;
        this.rate = rate;
        scratch = new double[2 * width];
    }

    private static Dense stack(Row[] rows, int stride, Row[] rates) {
        int height = Kernel.padded(3 * stride);
        double[] full = new double[height * rates.length];
        int[] used = new int[rates.length];
        for (int r = 0; r < rows.length; r++) {
            for (int k = 0; k < rows[r].size(); k++) {
                int slot = rows[r].slotAt(k);
                full[slot * height + r] = rows[r].weightAt(k);
                used[slot] = 1;
                add(full, height, stride + r, rows[r].weightAt(k), rates[slot], used);
            }
            for (int slot = 0; slot < rates.length; slot++) {
                double weight = full[slot * height + stride + r];
                if (weight != 0) {
                    add(full, height, 2 * stride + r, weight, rates[slot], used);
                }
            }
        }
        return Dense.compact(full, height, used);
    }

    private static void add(double[] full, int height, int to, double weight, Row row, int[] used) {
        for (int k = 0; k < row.size(); k++) {
            full[row.slotAt(k) * height + to] += weight * row.weightAt(k);
            used[row.slotAt(k)] = 1;
        }
    }

    /** How long an array {@link #evaluate} needs. */
    public static int length(int stride) {
        return 3 * stride + Kernel.PAD;
    }

    public int stride() {
        return stride;
    }

    public void evaluate(double[] x, double[] out) {
        map.apply(x, 0, 1, out, 0);
        if (rate != null) {
            int width = scratch.length / 2;
            rate.apply(x, 0, 1, scratch, 0);
            rate.apply(scratch, 0, 1, scratch, width);
            map.apply(scratch, 0, 1, out, stride);
            map.apply(scratch, width, 1, out, 2 * stride);
        }
    }
}
