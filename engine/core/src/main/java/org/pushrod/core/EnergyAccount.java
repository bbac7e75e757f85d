package org.pushrod.core;

import java.util.Map;

/**
 * Where the energy went since time 0, in joules.
 *
 * @param supplied net energy put in by each source; negative for a load that took energy out
 * @param stored the gain in kinetic, elastic and magnetic energy of each body and part
 * @param lost heat made in each part
 * @param flowed the scale of the account: all that was stored at the start or put in since
 */
public record EnergyAccount(
        Map<String, Double> supplied, Map<String, Double> stored, Map<String, Double> lost, double flowed) {
    /** Supplied less stored less lost. Each is computed on its own, so this measures the solver's error. */
    public double residual() {
        return sum(supplied) - sum(stored) - sum(lost);
    }

    /** The size of the residual as a share of the energy that flowed, or 0 if none did. */
    public double relativeResidual() {
        return flowed > 0 ? Math.abs(residual()) / flowed : 0;
    }

    private static double sum(Map<String, Double> entries) {
        return entries.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
