package org.pushrod.studies.internal.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A key's range cut into a few bands, for the sensitivities and the map. A grid gets one for each of its values. */
final class Bands {
    private static final int MOST_LEVELS = 64;
    private static final int MOST_DRAWN = 20;

    private final double[] edges;

    Bands(Axis axis, long runs) {
        Spread spread = axis instanceof Axis.Numeric numeric ? numeric.spread() : null;
        int drawn = (int) Math.max(3, Math.min(MOST_DRAWN, Math.sqrt(runs / 4.0)));
        if (spread instanceof Spread.Uniform uniform) {
            edges = even(uniform.low(), uniform.high(), drawn);
        } else if (spread instanceof Spread.Normal normal) {
            edges = even(normal.mean() - 3 * normal.deviation(), normal.mean() + 3 * normal.deviation(), drawn);
        } else if (spread instanceof Spread.Grid grid) {
            edges = around(grid.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .distinct()
                    .sorted()
                    .toArray());
        } else {
            int words = axis.levels();
            edges = even(-0.5, words - 0.5, Math.min(words, 4 * MOST_LEVELS));
        }
    }

    int count() {
        return edges.length - 1;
    }

    double[] edges() {
        return edges.clone();
    }

    /** The band of a value. The outer bands take the tails. */
    int of(double value) {
        int found = Arrays.binarySearch(edges, value);
        return Math.max(0, Math.min(count() - 1, found >= 0 ? found : -found - 2));
    }

    private static double[] even(double low, double high, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> low + (high - low) * i / count)
                .toArray();
    }

    private static double[] around(double[] levels) {
        int n = levels.length;
        if (n == 1) {
            double half = levels[0] == 0 ? 1 : Math.abs(levels[0]) / 10;
            return even(levels[0] - half, levels[0] + half, 1);
        }
        int count = Math.min(n, MOST_LEVELS);
        double[] edges = new double[count + 1];
        edges[0] = levels[0] - (levels[1] - levels[0]) / 2;
        edges[count] = levels[n - 1] + (levels[n - 1] - levels[n - 2]) / 2;
        for (int i = 1; i < count; i++) {
            int first = (int) ((long) i * n / count);
            edges[i] = (levels[first - 1] + levels[first]) / 2;
        }
        return edges;
    }
}
