package org.pushrod.studies.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A range of values with round ticks. */
record Axis(String label, double low, double high) {
    /** Spans the values exactly. A range that is empty, or lost in rounding, is opened up. */
    static Axis tight(String label, double least, double most) {
        if (!(least <= most) || !Double.isFinite(most - least)) {
            return new Axis(label, 0, 1);
        }
        double size = Math.max(Math.abs(least), Math.abs(most));
        if (most - least > Math.max(1e-7 * size, 1e-200)) {
            return new Axis(label, least, most);
        }
        double room = size > 1e-200 ? 0.05 * size : 1;
        return new Axis(label, least - room, most + room);
    }

    /** Spans the values with a little room at each end. */
    static Axis padded(String label, double least, double most) {
        Axis axis = tight(label, least, most);
        double room = 0.06 * (axis.high - axis.low);
        return new Axis(label, axis.low - room, axis.high + room);
    }

    /** Where a value lies: 0 at the low end and 1 at the high end. */
    double share(double value) {
        return (value - low) / (high - low);
    }

    /** Multiples of 1, 2 or 5 times a power of ten, at most about {@code count} of them. */
    List<Double> ticks(int count) {
        double rough = (high - low) / count;
        int exponent = (int) Math.floor(Math.log10(rough));
        double mantissa = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10, -exponent);
        List<Double> ticks = new ArrayList<>();
        long last = (long) Math.floor(high / step.doubleValue() + 1e-9);
        for (long i = (long) Math.ceil(low / step.doubleValue() - 1e-9); i <= last; i++) {
            ticks.add(step.multiply(BigDecimal.valueOf(i)).doubleValue());
        }
        return ticks;
    }
}
