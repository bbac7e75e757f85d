package org.pushrod.core.internal.math;

import java.util.Arrays;

/**
 * A matrix without its zeros. Rows are cut into runs of four terms, of two and of one, and each kind is summed by a
 * loop of its own: an inner loop over a row's few terms would cost more than the arithmetic.
 */
final class Sparse implements Operator {
    private final int rows;

    /** For each run: its row, then its slots. The weights are laid out alike, with nothing in the place of the row. */
    private final int[] places;

    private final double[] weights;
    private final int endOfFours;
    private final int endOfTwos;

    Sparse(Row[] matrix) {
        rows = Kernel.padded(matrix.length);
        int fours = 0;
        int twos = 0;
        int ones = 0;
        for (Row row : matrix) {
            fours += (row.size() + 1) / 4;
            twos += row.size() % 4 == 2 ? 1 : 0;
            ones += row.size() % 4 == 1 ? 1 : 0;
        }
        endOfFours = 5 * fours;
        endOfTwos = endOfFours + 3 * twos;
        places = new int[endOfTwos + 2 * ones];
        weights = new double[places.length];
        int[] next = {0, endOfTwos, endOfFours};
        for (int r = 0; r < matrix.length; r++) {
            Row row = matrix[r];
            for (int k = 0; k < row.size(); k += 4) {
                int left = row.size() - k;
                int kind = left > 2 ? 0 : left;
                int at = next[kind];
                next[kind] += kind == 0 ? 5 : kind + 1;
                places[at] = r;
                for (int t = 0; t < Math.min(left, 4); t++) {
                    places[at + 1 + t] = row.slotAt(k + t);
                    weights[at + 1 + t] = row.weightAt(k + t);
                }
            }
        }
    }

    private Sparse(Sparse other, double[] weights) {
        this.rows = other.rows;
        this.places = other.places;
        this.weights = weights;
        this.endOfFours = other.endOfFours;
        this.endOfTwos = other.endOfTwos;
    }

    @Override
    public void apply(double[] x, int xAt, double scale, double[] y, int yAt) {
        int[] p = places;
        double[] w = weights;
        Arrays.fill(y, yAt, yAt + rows, 0);
        for (int k = 0; k < endOfFours; k += 5) {
            double sum = (w[k + 1] * x[xAt + p[k + 1]] + w[k + 2] * x[xAt + p[k + 2]])
                    + (w[k + 3] * x[xAt + p[k + 3]] + w[k + 4] * x[xAt + p[k + 4]]);
            y[yAt + p[k]] += sum * scale;
        }
        for (int k = endOfFours; k < endOfTwos; k += 3) {
            y[yAt + p[k]] += (w[k + 1] * x[xAt + p[k + 1]] + w[k + 2] * x[xAt + p[k + 2]]) * scale;
        }
        for (int k = endOfTwos; k < p.length; k += 2) {
            y[yAt + p[k]] += w[k + 1] * x[xAt + p[k + 1]] * scale;
        }
    }

    @Override
    public Operator absolute() {
        return new Sparse(this, Dense.sizes(weights));
    }
}
