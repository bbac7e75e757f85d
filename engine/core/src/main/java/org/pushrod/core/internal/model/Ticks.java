package org.pushrod.core.internal.model;

/**
 * Time as a whole number of ticks, about 1.5 ps each, so that it never drifts. A millisecond is 625 x 2^20 ticks: it
 * halves twenty times without remainder, and every multiple of 0.1 us is exact.
 */
public final class Ticks {
    public static final long PER_SECOND = 655_360_000_000L;
    public static final long MILLISECOND = PER_SECOND / 1000;
    public static final long NEVER = Long.MAX_VALUE;

    /** The shortest rung of the ladder. Rung k is {@code UNIT << k}. */
    public static final long UNIT = 625;

    /** 80 days. Two such times still add up without overflow. */
    public static final double MAX_SECONDS = 80 * 86_400.0;

    private static final long DECIMAL = 65_536;
    private static final double SECONDS_EACH = 1.0 / PER_SECOND;

    private Ticks() {}

    /** The nearest tick; the nearest 0.1 us where the difference is only the rounding of the argument. */
    public static long of(double seconds) {
        double exact = Math.min(seconds, MAX_SECONDS + 1) * PER_SECOND;
        double decimal = Math.rint(exact / DECIMAL);
        return Math.abs(exact - decimal * DECIMAL) <= 4 * Math.ulp(exact)
                ? DECIMAL * (long) decimal
                : Math.round(exact);
    }

    /** A moment in seconds, correctly rounded. */
    public static double seconds(long ticks) {
        return (double) ticks / PER_SECOND;
    }

    /** A length in seconds, without the cost of a division. */
    public static double span(long ticks) {
        return ticks * SECONDS_EACH;
    }

    /** The highest rung that is no longer than the given ticks, or -1. */
    public static int rungWithin(long ticks) {
        return 63 - Long.numberOfLeadingZeros(ticks / UNIT);
    }

    /** Whether a length is that of a rung. */
    public static boolean isRung(long ticks) {
        return ticks >= UNIT && ticks == UNIT << rungWithin(ticks);
    }

    /** The first multiple of a period after a tick. */
    public static long nextMultiple(long tick, long period) {
        return (tick / period + 1) * period;
    }
}
