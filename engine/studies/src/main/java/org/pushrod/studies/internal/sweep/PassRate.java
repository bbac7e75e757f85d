package org.pushrod.studies.internal.sweep;

/** The share of runs that passed, with Wilson's 95 % score interval, which stays sound when all or none pass. */
public record PassRate(long passed, long runs) {
    private static final double Z = 1.959963984540054;

    public double share() {
        return (double) passed / runs;
    }

    public double low() {
        return passed == 0 ? 0 : bound(-1);
    }

    public double high() {
        return passed == runs ? 1 : bound(1);
    }

    // The roots p of (share - p)^2 = z^2 p (1 - p) / runs.
    private double bound(int sign) {
        return (passed + Z * Z / 2 + sign * Z * Math.sqrt(share() * (runs - passed) + Z * Z / 4)) / (runs + Z * Z);
    }
}
