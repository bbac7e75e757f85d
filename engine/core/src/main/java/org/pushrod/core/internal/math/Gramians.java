package org.pushrod.core.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The exact integrals of some products (a x)(b x) over one step of x' = A x, as quadratic forms x^T W x of the step's
 * first state. They cost the same however stiff A is, which pays for steps of one length that keep coming.
 */
public final class Gramians {
    /** The nine-point Newton-Cotes rule. Over a step of at most 1 / |eigenvalue| it is good to 1e-9 of a swing. */
    private static final double[] WEIGHTS = {989, 5888, -928, 10496, -4540, 10496, -928, 5888, 989};

    private static final double WEIGHT_SUM = 28350;
    private static final int[] NODES = {0, 1, 2, 3, 4, 5, 6, 7, 8};

    /** Up to this many products, W x is cheaper than going through every pair of slots. */
    private static final int FEW = 2;

    private final int[] slots;
    private final int height;
    private final int[] live;
    private final Dense forms;
    private final double[] picked;
    private final double[] pairs;
    private final double[] values;

    /**
     * Takes E for an eighth of a short step, the length of that short step, and how often to double it to reach the
     * whole. The rows are the factors a, then as many factors b.
     */
    public Gramians(Dense eighth, double shortStep, int doublings, Row[] rows) {
        int count = rows.length / 2;
        int[] found = new int[count];
        List<Row> wanted = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            if (!rows[k].isZero() && !rows[count + k].isZero()) {
                found[wanted.size() / 2] = k;
                wanted.add(rows[k]);
                wanted.add(rows[count + k]);
            }
        }
        live = Arrays.copyOf(found, wanted.size() / 2);
        Dense nodes = eighth.ahead(wanted.toArray(new Row[0]), NODES);
        slots = nodes.columns;
        height = Kernel.padded(slots.length);
        double[][] matrices = new double[live.length][];
        Arrays.setAll(matrices, k -> quadrature(nodes, k, shortStep));
        Dense step = within(eighth).doubled().doubled().doubled();
        for (int pass = 0; pass < doublings; pass++) {
            for (double[] matrix : matrices) {
                doubleOver(matrix, step);
            }
            step = step.doubled();
        }
        picked = new double[slots.length];
        pairs = new double[live.length <= FEW ? 0 : slots.length * (slots.length + 1) / 2];
        forms = live.length <= FEW ? stacked(matrices) : byPairs(matrices);
        values = new double[forms.rows];
    }

    private static int[] counting(int count) {
        int[] numbers = new int[count];
        Arrays.setAll(numbers, k -> k);
        return numbers;
    }

    /** E among the slots that the products depend on. No other slot acts on those. */
    private Dense within(Dense e) {
        double[] entries = new double[height * slots.length];
        for (int j = 0; j < slots.length; j++) {
            int column = Arrays.binarySearch(e.columns, slots[j]);
            for (int i = 0; column >= 0 && i < slots.length; i++) {
                entries[j * height + i] = e.entries[column * e.rows + slots[i]];
            }
        }
        return new Dense(entries, height, counting(slots.length));
    }

    /** W over the short step: the weighted sum of a^T b at the nodes, made symmetric. */
    private double[] quadrature(Dense nodes, int product, double h) {
        double[] w = new double[height * slots.length];
        for (int n = 0; n < NODES.length; n++) {
            int a = 2 * (n * live.length + product);
            for (int j = 0; j < slots.length; j++) {
                double b = nodes.entries[j * nodes.rows + a + 1] * WEIGHTS[n] * (h / WEIGHT_SUM / 2);
                for (int i = 0; b != 0 && i < slots.length; i++) {
                    double term = nodes.entries[i * nodes.rows + a] * b;
                    w[j * height + i] += term;
                    w[i * height + j] += term;
                }
            }
        }
        return w;
    }

    /** W over two steps is W + P^T W P, where P = I + E; and W P transposed is P^T W. */
    private void doubleOver(double[] w, Dense step) {
        double[] once = times(w, step);
        double[] turned = new double[once.length];
        for (int j = 0; j < slots.length; j++) {
            for (int i = 0; i < slots.length; i++) {
                turned[j * height + i] = once[i * height + j];
            }
        }
        double[] twice = times(turned, step);
        for (int k = 0; k < w.length; k++) {
            w[k] += twice[k];
        }
    }

    private double[] times(double[] m, Dense step) {
        double[] product = new double[m.length];
        for (int j = 0; j < slots.length; j++) {
            Kernels.active().multiply(m, height, step.columns, slots.length, step.entries, j * height, 0, 1, product, j * height);
        }
        for (int k = 0; k < m.length; k++) {
            product[k] += m[k];
        }
        return product;
    }

    private Dense stacked(double[][] matrices) {
        int rows = height * matrices.length;
        double[] entries = new double[rows * slots.length];
        for (int p = 0; p < matrices.length; p++) {
            for (int j = 0; j < slots.length; j++) {
                System.arraycopy(matrices[p], j * height, entries, j * rows + p * height, height);
            }
        }
        return new Dense(entries, rows, slots);
    }

    private Dense byPairs(double[][] matrices) {
        int rows = Kernel.padded(matrices.length);
        double[] entries = new double[rows * pairs.length];
        for (int p = 0; p < matrices.length; p++) {
            for (int j = 0, pair = 0; j < slots.length; j++) {
                for (int i = 0; i <= j; i++) {
                    entries[pair++ * rows + p] = matrices[p][j * height + i] * (i == j ? 1 : 2);
                }
            }
        }
        return new Dense(entries, rows, counting(pairs.length));
    }

    /** Puts the integral of each of the first {@code count} products into the result. */
    public void integrate(double[] first, double[] result, int count) {
        Arrays.fill(result, 0, count, 0);
        if (live.length <= FEW) {
            forms.apply(first, 0, 1, values, 0);
            for (int p = 0; p < live.length; p++) {
                double sum = 0;
                for (int i = 0; i < slots.length; i++) {
                    sum += values[p * height + i] * first[slots[i]];
                }
                result[live[p]] = sum;
            }
            return;
        }
        for (int j = 0, pair = 0; j < slots.length; pair += ++j) {
            double value = first[slots[j]];
            picked[j] = value;
            for (int i = 0; i <= j; i++) {
                pairs[pair + i] = picked[i] * value;
            }
        }
        forms.apply(pairs, 0, 1, values, 0);
        for (int p = 0; p < live.length; p++) {
            result[live[p]] = values[p];
        }
    }
}
