package org.pushrod.core.internal.math;

import org.jspecify.annotations.Nullable;

/**
 * The exact integrals of some products (a x)(b x) over one step of x' = A x, as quadratic forms x^T W x of the step's
 * first state. They cost the same however stiff A is, which pays for steps of one length that keep coming.
 */
public final class Gramians {
    /** The nine-point Newton-Cotes rule. Over a step of at most 1 / |eigenvalue| it is good to 1e-9 of a swing. */
    private static final double[] WEIGHTS = {989, 5888, -928, 10496, -4540, 10496, -928, 5888, 989};

    private static final double WEIGHT_SUM = 28350;

    /** Each W, symmetric and stored whole; null for a product that is always zero. */
    private final @Nullable Dense[] forms;

    private Gramians(@Nullable Dense[] forms) {
        this.forms = forms;
    }

    /** Over a short step of h seconds, given E for an eighth of it. The rows are the factors a, then as many b. */
    public static Gramians over(Dense eighth, double h, Row[] rows) {
        @Nullable Dense[] forms = new Dense[rows.length / 2];
        int width = eighth.rows;
        for (int p = 0; p < forms.length; p++) {
            if (rows[p].isZero() || rows[forms.length + p].isZero()) {
                continue;
            }
            Dense nodes = eighth.ahead(new Row[] {rows[p], rows[forms.length + p]}, Dense.counting(WEIGHTS.length));
            int[] slots = nodes.columns;
            double[] w = new double[width * slots.length];
            for (int j = 0; j < slots.length; j++) {
                for (int i = 0; i < slots.length; i++) {
                    double sum = 0;
                    for (int n = 0, a = i * nodes.rows, b = j * nodes.rows; n < WEIGHTS.length; n++, a += 2, b += 2) {
                        sum += WEIGHTS[n]
                                * (nodes.entries[a] * nodes.entries[b + 1] + nodes.entries[a + 1] * nodes.entries[b]);
                    }
                    w[j * width + slots[i]] = sum * (h / WEIGHT_SUM / 2);
                }
            }
            forms[p] = new Dense(w, width, slots);
        }
        return new Gramians(forms);
    }

    /** Over this step, whose E is given, and then another: W + P^T W' P, where P = I + E. */
    public Gramians then(Dense step, Gramians next) {
        @Nullable Dense[] joined = forms.clone();
        for (int p = 0; p < joined.length; p++) {
            Dense own = forms[p];
            Dense later = next.forms[p];
            if (later != null) {
                Dense carried = later.after(step).transposed().after(step);
                joined[p] = own == null ? carried : own.plus(carried);
            }
        }
        return new Gramians(joined);
    }

    /** Makes them ready to evaluate. */
    public Quadratics packed() {
        return new Quadratics(forms);
    }
}
