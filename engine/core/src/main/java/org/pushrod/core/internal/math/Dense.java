package org.pushrod.core.internal.math;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A matrix stored by columns, with the columns that are all zero left out. */
public final class Dense implements Operator {
    final double[] entries;
    final int rows;
    final int[] columns;

    Dense(double[] entries, int rows, int[] columns) {
        this.entries = entries;
        this.rows = rows;
        this.columns = columns;
    }

    public static Dense of(Row[] rows, int width) {
        int height = Kernel.padded(rows.length);
        int[] place = new int[width];
        for (Row row : rows) {
            for (int k = 0; k < row.size(); k++) {
                place[row.slotAt(k)] = 1;
            }
        }
        int[] columns = number(place);
        double[] entries = new double[height * columns.length];
        for (int r = 0; r < rows.length; r++) {
            for (int k = 0; k < rows[r].size(); k++) {
                entries[place[rows[r].slotAt(k)] * height + r] = rows[r].weightAt(k);
            }
        }
        return new Dense(entries, height, columns);
    }

    /** Takes over a full matrix stored by columns; {@code used} marks those that are not all zero. */
    static Dense compact(double[] full, int rows, int[] used) {
        int[] columns = number(used);
        for (int k = 0; k < columns.length; k++) {
            System.arraycopy(full, columns[k] * rows, full, k * rows, rows);
        }
        return new Dense(full, rows, columns);
    }

    /** Lists the marked columns, and replaces each mark with its place in the list. */
    private static int[] number(int[] marks) {
        int count = 0;
        for (int mark : marks) {
            count += mark;
        }
        int[] columns = new int[count];
        for (int slot = 0, k = 0; slot < marks.length; slot++) {
            if (marks[slot] != 0) {
                marks[slot] = k;
                columns[k++] = slot;
            }
        }
        return columns;
    }

    @Override
    public void apply(double[] x, int xAt, double scale, double[] y, int yAt) {
        Kernels.active().multiply(entries, rows, columns, columns.length, x, xAt, 0, scale, y, yAt);
    }

    @Override
    public Operator absolute() {
        return new Dense(sizes(entries), rows, columns);
    }

    static double[] sizes(double[] values) {
        double[] sizes = new double[values.length];
        for (int k = 0; k < sizes.length; k++) {
            sizes[k] = Math.abs(values[k]);
        }
        return sizes;
    }

    /** y = x + E x. */
    public void step(double[] x, double[] y) {
        Kernels.active().multiply(entries, rows, columns, columns.length, x, 0, 1, 1, y, 0);
    }

    /**
     * E = exp(A h) - I by its Taylor series, for this square A, given too in the form that is quickest to apply. Kept
     * apart from I, a short step loses no digits.
     */
    public Dense exponential(Operator same, double h, int order) {
        double[] sum = new double[entries.length];
        double[] next = new double[entries.length];
        for (int at = 0; at < sum.length; at++) {
            sum[at] = entries[at] * (h / order);
        }
        // Horner: E <- (h / k) A (I + E).
        for (int k = order - 1; k >= 1; k--) {
            for (int c = 0; c < columns.length; c++) {
                sum[c * rows + columns[c]] += 1;
            }
            for (int c = 0; c < columns.length; c++) {
                same.apply(sum, c * rows, h / k, next, c * rows);
            }
            double[] spare = sum;
            sum = next;
            next = spare;
        }
        return new Dense(sum, rows, columns);
    }

    /** The E of twice the step: 2 E + E^2. */
    public Dense doubled() {
        Kernel kernel = Kernels.active();
        double[] next = new double[entries.length];
        for (int c = 0; c < columns.length; c++) {
            kernel.multiply(entries, rows, columns, columns.length, entries, c * rows, 2, 1, next, c * rows);
        }
        return new Dense(next, rows, columns);
    }

    /** The map from a state to the given rows after some counts of steps of this E, one count after another. */
    public Dense ahead(Row[] forms, int[] counts) {
        int height = Kernel.padded(forms.length * counts.length);
        int[] places = new int[Arrays.stream(counts).max().orElse(0) + 1];
        Arrays.fill(places, -1);
        for (int n = 0; n < counts.length; n++) {
            places[counts[n]] = n;
        }
        double[] full = new double[height * rows];
        int[] used = new int[rows];
        for (int f = 0; f < forms.length; f++) {
            double[] form = new double[rows];
            forms[f].addTo(form, 0, 1);
            double[] change = new double[columns.length];
            for (int place : places) {
                Arrays.fill(change, 0);
                for (int r = 0; r < rows; r++) {
                    if (form[r] != 0) {
                        if (place >= 0) {
                            full[r * height + place * forms.length + f] = form[r];
                        }
                        used[r] = 1;
                        for (int c = 0; c < change.length; c++) {
                            change[c] += form[r] * entries[c * rows + r];
                        }
                    }
                }
                for (int c = 0; c < change.length; c++) {
                    form[columns[c]] += change[c];
                }
            }
        }
        return compact(full, height, used);
    }

    public static int[] counting(int count) {
        int[] numbers = new int[count];
        Arrays.setAll(numbers, k -> k);
        return numbers;
    }

    /** The columns that any of some matrices has. */
    static int[] union(List<Dense> matrices) {
        BitSet all = new BitSet();
        for (Dense matrix : matrices) {
            for (int column : matrix.columns) {
                all.set(column);
            }
        }
        return all.stream().toArray();
    }

    /** The first {@code each} rows of every matrix, one under another; the last gives what is left of the total. */
    public static Dense stack(List<Dense> matrices, int each, int total) {
        Dense stack = zeros(Kernel.padded(total), union(matrices));
        for (int k = 0; k < matrices.size(); k++) {
            stack.add(matrices.get(k), k * each, k == matrices.size() - 1 ? total - k * each : each);
        }
        return stack;
    }

    private static Dense zeros(int rows, int[] columns) {
        return new Dense(new double[rows * columns.length], rows, columns);
    }

    private void add(Dense other, int firstRow, int count) {
        for (int c = 0; c < other.columns.length; c++) {
            int to = Arrays.binarySearch(columns, other.columns[c]) * rows + firstRow;
            for (int r = 0; r < count; r++) {
                entries[to + r] += other.entries[c * other.rows + r];
            }
        }
    }

    public Dense plus(Dense other) {
        Dense sum = zeros(rows, union(List.of(this, other)));
        sum.add(this, 0, rows);
        sum.add(other, 0, rows);
        return sum;
    }

    /** This map after a step: M (I + E). */
    public Dense after(Dense e) {
        BitSet reached = new BitSet();
        for (int column : columns) {
            reached.set(column);
            for (int c = 0; c < e.columns.length; c++) {
                if (e.entries[c * e.rows + column] != 0) {
                    reached.set(e.columns[c]);
                }
            }
        }
        Dense product = zeros(rows, reached.stream().toArray());
        for (int c = 0; c < e.columns.length; c++) {
            if (reached.get(e.columns[c])) {
                apply(
                        e.entries,
                        c * e.rows,
                        1,
                        product.entries,
                        Arrays.binarySearch(product.columns, e.columns[c]) * rows);
            }
        }
        product.add(this, 0, rows);
        return product;
    }

    /** Of a square matrix. */
    Dense transposed() {
        double[] full = new double[rows * rows];
        int[] used = new int[rows];
        for (int c = 0; c < columns.length; c++) {
            for (int r = 0; r < rows; r++) {
                full[r * rows + columns[c]] = entries[c * rows + r];
                used[r] |= entries[c * rows + r] != 0 ? 1 : 0;
            }
        }
        return compact(full, rows, used);
    }

    public long bytes() {
        return 8L * entries.length + 64;
    }
}
