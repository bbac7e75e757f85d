package org.pushrod.viewer.internal.panels;

import org.pushrod.core.internal.bind.Tunable;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.units.Units;

/**
 * The travel of a slider, in SI units.
 *
 * @param logarithmic whether equal steps are equal factors
 * @param reachesZero whether the left end of a logarithmic slider stands for 0
 */
record SliderRange(double low, double high, boolean logarithmic, boolean reachesZero) {
    /** About a usual value: a factor of ten each way for a size, else a span that holds it and zero. */
    static SliderRange around(double usual, Tunable tunable) {
        Param param = tunable.param();
        double size = Double.isNaN(usual) || usual == 0 ? Math.abs(Units.toSi(1, tunable.unit())) : Math.abs(usual);
        if (tunable.unit().equals("degC")) {
            return new SliderRange(Math.max(param.min(), -40), Math.max(200, size), false, false);
        }
        if (param.kind() == Param.Kind.COUNT) {
            return new SliderRange(param.min(), Math.min(param.max(), Math.max(8, 3 * size)), false, false);
        }
        if (usual > 0 && 10 * size < param.max() && param.min() < size / 10 && (param.min() >= 0 || isLevel(tunable))) {
            return new SliderRange(size / 10, size * 10, true, param.min() <= 0 && !param.aboveMin());
        }
        double low = Math.max(param.min(), -3 * size);
        double high = Math.min(param.max(), 3 * size);
        return new SliderRange(param.aboveMin() && low == param.min() ? low + (high - low) / 100 : low, high, false, false);
    }

    /** A gear's ratio may be negative, but nobody drags it through zero. */
    private static boolean isLevel(Tunable tunable) {
        return tunable.param().name().equals("ratio");
    }

    boolean holds(double value) {
        return Double.isNaN(value) || (value >= low && value <= high) || (reachesZero && value == 0);
    }

    /** From 0 at the left end to 1 at the right. */
    double share(double value) {
        double share = logarithmic ? Math.log(Math.max(value, low) / low) / Math.log(high / low) : (value - low) / (high - low);
        return Double.isNaN(share) ? 0 : Math.max(0, Math.min(1, share));
    }

    double value(double share) {
        if (share <= 0) {
            return reachesZero ? 0 : low;
        }
        double within = Math.min(1, share);
        return logarithmic ? low * Math.pow(high / low, within) : low + within * (high - low);
    }
}
