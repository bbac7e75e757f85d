package org.pushrod.core.internal.spec;

/** A value that may change with time, in SI units. */
public sealed interface Input {
    /** A value that stays. */
    record Constant(double value) implements Input {}

    /**
     * Values at given times: held (0 before the first), or joined by straight lines (the ends hold outside).
     *
     * @param times in seconds, from 0 up, never falling; two equal times make a jump
     * @param repeat the period in seconds, or 0 for none
     */
    @SuppressWarnings("ArrayRecordComponent") // A log has millions of points; nobody writes to them.
    record Table(double[] times, double[] values, boolean lines, double repeat) implements Input {}

    /** offset + amplitude sin(2 pi frequency t + phase). */
    record Sine(double amplitude, double frequency, double phase, double offset) implements Input {}
}
