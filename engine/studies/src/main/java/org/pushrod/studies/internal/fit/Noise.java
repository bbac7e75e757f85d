package org.pushrod.studies.internal.fit;

import static org.pushrod.studies.internal.fit.BoundedLeastSquares.dot;

/**
 * What a model leaves of one series: e[k] = correlation e[k-1] + white noise of some size.
 *
 * <p>An unmeasured force makes a simulated position drift from its log. Plain least squares counts that one error again
 * at every sample, and bends the parameters to undo it. Fitting the white part instead counts it once; this is
 * generalised least squares by the Prais-Winsten transform.
 */
record Noise(double size, double correlation) {
    /** The correlation of neighbouring residuals from which they are taken to drift. */
    static final double DRIFT = 0.6;

    /** A residual below this share of the signal's swings may be only the rounding of the log. */
    static final double NEGLIGIBLE = 1e-4;

    // About the 1 % critical value of n (1 - correlation) for a random walk less a fitted line.
    private static final double RANDOM_WALK = 30;

    /**
     * Estimates the noise from a fit.
     *
     * @param spread the size of the signal's swings
     * @param mayDrift whether to allow for drift
     */
    static Noise of(double[] residuals, double spread, boolean mayDrift) {
        if (rms(residuals) < NEGLIGIBLE * spread) {
            return new Noise(NEGLIGIBLE * spread, 0);
        }
        double measured = correlation(residuals);
        // A fit takes up part of a drift, so a random walk measures a little under 1. It is taken for one unless the
        // Dickey-Fuller test rules that out.
        boolean walks = residuals.length * (1 - measured) < RANDOM_WALK;
        double kept = !mayDrift || measured < DRIFT ? 0 : walks ? 1 - 0.1 / residuals.length : measured;
        return new Noise(rms(new Noise(1, kept).whiten(residuals)), kept);
    }

    /** The correlation of each value with the one before, or 0 if that is negative. It is always below 1. */
    static double correlation(double[] values) {
        double lagged = 0;
        for (int i = 1; i < values.length; i++) {
            lagged += values[i] * values[i - 1];
        }
        return lagged > 0 ? lagged / dot(values, values) : 0;
    }

    /** Residuals that are independent and of size 1, if this model is right. */
    double[] whiten(double[] residuals) {
        double[] white = new double[residuals.length];
        white[0] = Math.sqrt(1 - correlation * correlation) * residuals[0] / size;
        for (int i = 1; i < white.length; i++) {
            white[i] = (residuals[i] - correlation * residuals[i - 1]) / size;
        }
        return white;
    }

    private static double rms(double[] values) {
        return Math.sqrt(dot(values, values) / values.length);
    }
}
