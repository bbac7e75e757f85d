package org.pushrod.studies.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Lines over a shared axis. A series of any length is thinned to the extremes in each pixel, so no spike is lost. */
public final class LinePlot implements Chart {
    private static final int STYLES = 6;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Series(String name, double[] x, double[] y) {}

    private record Level(String name, double y) {}

    private record Mark(String name, double x, double y) {}

    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private final List<Level> levels = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();

    /** Takes the labels of the axes, with their units. */
    public LinePlot(String xLabel, String yLabel) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Adds a line. A value that is not finite leaves a gap. */
    public LinePlot series(String name, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values and " + y.length + " y values");
        }
        series.add(new Series(name, x, y));
        return this;
    }

    /** Adds a named horizontal line, such as a limit. */
    public LinePlot level(String name, double y) {
        if (Double.isFinite(y)) {
            levels.add(new Level(name, y));
        }
        return this;
    }

    /** Adds a named dot, such as a working point. */
    public LinePlot mark(String name, double x, double y) {
        if (Double.isFinite(x + y)) {
            marks.add(new Mark(name, x, y));
        }
        return this;
    }

    @Override
    public String svg() {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Series line : series) {
            Arrays.stream(line.x).filter(Double::isFinite).forEach(xs);
            Arrays.stream(line.y).filter(Double::isFinite).forEach(ys);
        }
        levels.forEach(level -> ys.accept(level.y));
        marks.forEach(mark -> xs.accept(mark.x));
        marks.forEach(mark -> ys.accept(mark.y));
        Axis across = Axis.tight(xLabel, xs.getMin(), xs.getMax());
        List<Canvas.Key> legend = IntStream.range(0, series.size())
                .mapToObj(i -> new Canvas.Key(series.get(i).name, "line s" + i % STYLES))
                .toList();
        Canvas canvas = new Canvas(across, Axis.padded(yLabel, ys.getMin(), ys.getMax()), 170, legend);
        for (int i = 0; i < series.size(); i++) {
            canvas.path(trace(canvas, series.get(i)), legend.get(i).style());
        }
        for (Level level : levels) {
            double y = canvas.y(level.y);
            double right = canvas.x(across.high());
            canvas.path("M" + Canvas.point(canvas.x(across.low()), y) + "L" + Canvas.point(right, y), "line level");
            canvas.label(right - 5, y + (y < canvas.y(ys.getMax()) + 20 ? 13 : -4), "end", level.name);
        }
        for (Mark mark : marks) {
            canvas.path("M" + Canvas.point(canvas.x(mark.x), canvas.y(mark.y)) + "h0", "mark");
            canvas.label(canvas.x(mark.x) + 8, canvas.y(mark.y) - 6, "start", mark.name);
        }
        return canvas.svg();
    }

    /** Of each run of points in one pixel column, draws the first, the two extremes and the last. */
    private static StringBuilder trace(Canvas canvas, Series line) {
        StringBuilder path = new StringBuilder();
        boolean drawing = false;
        int first = 0;
        while (first < line.x.length) {
            if (!Double.isFinite(line.x[first] + line.y[first])) {
                drawing = false;
                first++;
                continue;
            }
            double column = Math.rint(canvas.x(line.x[first]));
            int lowest = first;
            int highest = first;
            int end = first + 1;
            while (end < line.x.length
                    && Double.isFinite(line.x[end] + line.y[end])
                    && Math.rint(canvas.x(line.x[end])) == column) {
                lowest = line.y[end] < line.y[lowest] ? end : lowest;
                highest = line.y[end] > line.y[highest] ? end : highest;
                end++;
            }
            String previous = "";
            for (int i : new int[] {first, Math.min(lowest, highest), Math.max(lowest, highest), end - 1}) {
                String point = Canvas.point(column, canvas.y(line.y[i]));
                if (!point.equals(previous)) {
                    path.append(drawing ? 'L' : 'M').append(point);
                }
                previous = point;
                drawing = true;
            }
            first = end;
        }
        return path;
    }
}
