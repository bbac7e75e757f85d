package org.pushrod.studies.internal.fit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.pushrod.core.SceneException;
import org.pushrod.core.Signal;
import org.pushrod.core.internal.spec.Input;
import org.pushrod.scene.internal.csv.LogReader;

/**
 * One measured column, in SI units, and the signal that should follow it.
 *
 * @param stride 1, or how many rows of a very long log go to each sample
 */
@SuppressWarnings("ArrayRecordComponent") // A log has many points; nobody writes to them.
public record Series(Path log, Signal signal, double[] times, double[] values, int stride) {
    private static final int MOST_SAMPLES = 100_000;

    /** Reads the rows from time 0 to {@code until}. */
    static Series read(Path log, Signal signal, String column, double until) {
        Input.Table table = LogReader.column(log, column, signal.unit());
        double[] times = table.times();
        int first = (int) Arrays.stream(times).filter(time -> time < 0).count();
        int count = (int) Arrays.stream(times).filter(time -> time <= until).count() - first;
        if (count < 2) {
            throw new SceneException(log + ": " + column + ": has fewer than two rows in the time to be fitted");
        }
        int stride = (count - 1) / MOST_SAMPLES + 1;
        return new Series(
                log, signal, pick(times, first, count, stride), pick(table.values(), first, count, stride), stride);
    }

    /** How many samples lie in the first part of the series; two at least. */
    int count(double part) {
        return Math.max(2, (int) Math.ceil(part * times.length));
    }

    /** The model less the log, as far as the model goes. */
    double[] residuals(double[] model) {
        double[] residuals = new double[model.length];
        Arrays.setAll(residuals, i -> model[i] - values[i]);
        return residuals;
    }

    /** The size of the signal's swings, by which signals in different units are first compared. */
    double spread() {
        double deviation = Math.sqrt(StatUtils.variance(values));
        return deviation > 0 ? deviation : values[0] != 0 ? Math.abs(values[0]) : 1;
    }

    private static double[] pick(double[] all, int first, int count, int stride) {
        return IntStream.iterate(first, i -> i < first + count, i -> i + stride)
                .mapToDouble(i -> all[i])
                .toArray();
    }
}
