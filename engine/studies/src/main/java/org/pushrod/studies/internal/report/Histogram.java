package org.pushrod.studies.internal.report;

import java.util.List;
import java.util.stream.IntStream;

/** Counts of runs in bins, with those that failed stacked on those that passed. */
public final class Histogram implements Chart {
    private final String label;
    private final double[] edges;
    private final long[] passed;
    private final long[] failed;

    /** Takes the label of the axis, rising bin edges, and one count fewer than edges in each series. */
    public Histogram(String label, double[] edges, long[] passed, long[] failed) {
        if (passed.length != edges.length - 1 || failed.length != passed.length) {
            throw new IllegalArgumentException(edges.length + " edges need " + (edges.length - 1) + " counts");
        }
        this.label = label;
        this.edges = edges.clone();
        this.passed = passed.clone();
        this.failed = failed.clone();
    }

    @Override
    public String svg() {
        long tallest = IntStream.range(0, passed.length)
                .mapToLong(i -> passed[i] + failed[i])
                .max()
                .orElse(0);
        Canvas canvas = new Canvas(
                Axis.padded(label, edges[0], edges[edges.length - 1]),
                new Axis("runs", 0, Math.max(4, 1.05 * tallest)),
                150,
                List.of(new Canvas.Key("passed", "passed"), new Canvas.Key("failed", "failed")));
        for (int i = 0; i < passed.length; i++) {
            double middle = passed[i];
            canvas.box(edges[i], 0, edges[i + 1], middle, "passed");
            canvas.box(edges[i], middle, edges[i + 1], middle + failed[i], "failed");
        }
        return canvas.svg();
    }
}
