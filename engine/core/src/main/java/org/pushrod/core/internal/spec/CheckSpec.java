package org.pushrod.core.internal.spec;

import org.pushrod.core.internal.units.Units;

/**
 * A check in SI units. It holds if {@code low <= value <= high}.
 *
 * @param reaching the level of a {@code TIME} check, else NaN
 * @param equals the stated value, or NaN if the check has only bounds
 * @param writtenUnit the unit in which the user wrote the expected value, to report in
 */
public record CheckSpec(
        String name,
        String signal,
        Take take,
        double from,
        double to,
        double reaching,
        double equals,
        double low,
        double high,
        boolean expectedToFail,
        String writtenUnit) {

    /** What is taken from the signal over the window. */
    public enum Take {
        FINAL,
        MEAN,
        RMS,
        CHANGE,
        MIN,
        MAX,
        TIME
    }

    /** The SI unit of the check's value, given that of its signal. */
    public String unit(String ofSignal) {
        return switch (take) {
            case TIME -> "s";
            case CHANGE -> Units.difference(ofSignal);
            default -> ofSignal;
        };
    }
}
