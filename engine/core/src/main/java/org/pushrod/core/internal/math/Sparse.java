package org.pushrod.core.internal.math;

/** A matrix stored by rows, without its zeros. */
final class Sparse implements Operator {
    private final int[] ends;
    private final int[] slots;
    private final double[] weights;

    Sparse(Row[] rows) {
        int count = 0;
        for (Row row : rows) {
            count += row.size();
        }
        ends = new int[Kernel.padded(rows.length)];
        slots = new int[count];
        weights = new double[count];
        int at = 0;
        for (int r = 0; r < ends.length; r++) {
            for (int k = 0; r < rows.length && k < rows[r].size(); k++) {
                slots[at] = rows[r].slotAt(k);
                weights[at++] = rows[r].weightAt(k);
            }
            ends[r] = at;
        }
    }

    @Override
    public void apply(double[] x, int xAt, double scale, double[] y, int yAt) {
        int at = 0;
        for (int r = 0; r < ends.length; r++) {
            double sum = 0;
            for (int end = ends[r]; at < end; at++) {
                sum += weights[at] * x[xAt + slots[at]];
            }
            y[yAt + r] = sum * scale;
        }
    }
}
