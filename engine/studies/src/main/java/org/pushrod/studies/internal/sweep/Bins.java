package org.pushrod.studies.internal.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts of passing and failing runs by value, for a range that is not known beforehand. Cells are a power of two
 * wide and merge in pairs when a value falls outside them, so every count stays exact.
 */
final class Bins {
    private static final int CELLS = 48;

    private long[][] counts = new long[2][CELLS];
    private double width;
    private long first;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    void add(double value, boolean passed) {
        if (value < least || value > most) {
            cover(value);
        }
        counts[passed ? 1 : 0][(int) (cell(value) - first)]++;
    }

    double least() {
        return least;
    }

    double most() {
        return most;
    }

    /** One more than there are counts. */
    double[] edges() {
        return IntStream.rangeClosed(0, used())
                .mapToDouble(i -> (first + i) * width)
                .toArray();
    }

    long[] counts(boolean passed) {
        return Arrays.copyOf(counts[passed ? 1 : 0], used());
    }

    private int used() {
        return least > most ? 0 : (int) (cell(most) - first + 1);
    }

    private long cell(double value) {
        return (long) Math.floor(value / width);
    }

    private void cover(double value) {
        int used = used();
        double before = width;
        least = Math.min(least, value);
        most = Math.max(most, value);
        // No finer than 2^-40 of the values, so that a cell's number fits a long.
        width = Math.max(width, Math.scalb(1.0, Math.max(Math.getExponent(Math.max(-least, most)) - 40, -200)));
        while (cell(most) - cell(least) >= CELLS) {
            width *= 2;
        }
        long start = cell(least);
        long[][] merged = new long[2][CELLS];
        for (int i = 0; i < used; i++) {
            int into = (int) (cell((first + i) * before) - start);
            merged[0][into] += counts[0][i];
            merged[1][into] += counts[1][i];
        }
        counts = merged;
        first = start;
    }
}
