package org.pushrod.core.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates several quadratic forms x^T W x of one state. */
public final class Quadratics {
    /** Up to this many forms, W x is cheaper than going through every pair of slots. */
    private static final int FEW = 2;

    private final int[] live;
    private final Dense[] forms;
    private final int[] slots;
    private final double[] picked;
    private final double[] pairs;
    private final Dense byPairs;
    private final double[] values;

    /** Takes each W, symmetric; null stands for zero. */
    Quadratics(@Nullable Dense[] all) {
        List<Dense> found = new ArrayList<>();
        int[] places = new int[all.length];
        for (int p = 0; p < all.length; p++) {
            Dense form = all[p];
            if (form != null) {
                places[found.size()] = p;
                found.add(form);
            }
        }
        live = Arrays.copyOf(places, found.size());
        int width = found.isEmpty() ? 0 : found.get(0).rows;
        forms = live.length <= FEW ? found.toArray(new Dense[0]) : new Dense[0];
        slots = live.length <= FEW ? new int[0] : Dense.union(found);
        picked = new double[slots.length];
        pairs = new double[slots.length * (slots.length + 1) / 2];
        int rows = Kernel.padded(live.length);
        double[] entries = new double[rows * pairs.length];
        for (int p = 0; p < live.length; p++) {
            for (int j = 0, pair = 0; j < slots.length; pair += ++j) {
                int column = Arrays.binarySearch(found.get(p).columns, slots[j]);
                for (int i = 0; column >= 0 && i <= j; i++) {
                    entries[(pair + i) * rows + p] = found.get(p).entries[column * width + slots[i]] * (i == j ? 1 : 2);
                }
            }
        }
        byPairs = new Dense(entries, rows, Dense.counting(pairs.length));
        values = new double[Math.max(rows, width)];
    }

    /** Puts the value of each of the first {@code count} forms into the result. */
    public void evaluate(double[] x, double[] result, int count) {
        Arrays.fill(result, 0, count, 0);
        if (live.length <= FEW) {
            for (int p = 0; p < live.length; p++) {
                forms[p].apply(x, 0, 1, values, 0);
                for (int slot : forms[p].columns) {
                    result[live[p]] += values[slot] * x[slot];
                }
            }
            return;
        }
        for (int j = 0, pair = 0; j < slots.length; pair += ++j) {
            double value = x[slots[j]];
            picked[j] = value;
            for (int i = 0; i <= j; i++) {
                pairs[pair + i] = picked[i] * value;
            }
        }
        byPairs.apply(pairs, 0, 1, values, 0);
        for (int p = 0; p < live.length; p++) {
            result[live[p]] = values[p];
        }
    }
}
