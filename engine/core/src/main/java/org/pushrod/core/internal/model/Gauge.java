package org.pushrod.core.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Signal;

/**
 * How a signal is computed.
 *
 * @param formula the signal from the values of the terms; null if it is the one term itself
 * @param sums the sums over time that the formula reads from memory
 * @param factors one or two terms whose product is the signal, where there are such; they make its mean exact and cheap
 */
public record Gauge(
        String owner,
        Signal signal,
        List<Term> terms,
        @Nullable Formula formula,
        List<Sum> sums,
        List<Term> factors) {
    /**
     * A signal as a function of its terms. Between the corners of a box of term values, and the point in it nearest to
     * zero, it should have no extreme.
     */
    @FunctionalInterface
    public interface Formula {
        double of(double[] terms, double[] memory, long tick);
    }

    public double value(double[] values, double[] memory, long tick) {
        return (formula == null ? values[0] : formula.of(values, memory, tick)) + 0.0; // Adding zero clears -0.
    }
}
