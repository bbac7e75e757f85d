package org.pushrod.studies.internal.sweep;

import java.util.List;
import org.hipparchus.special.Erf;

/** The numbers that one key takes in a sweep, in SI units. */
public sealed interface Spread {
    /** Values that are each visited in turn. */
    record Grid(List<Double> values) implements Spread {}

    /** Values that are drawn at random. */
    sealed interface Random extends Spread {
        /** The value below which a share of the draws lies. */
        double quantile(double share);
    }

    record Uniform(double low, double high) implements Random {
        @Override
        public double quantile(double share) {
            return low + (high - low) * share;
        }
    }

    record Normal(double mean, double deviation) implements Random {
        @Override
        public double quantile(double share) {
            return mean + deviation * Math.sqrt(2) * Erf.erfInv(2 * share - 1);
        }
    }
}
