package org.pushrod.viewer.internal.panels;

import java.util.regex.Pattern;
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
    private static final Pattern WIDE =
            Pattern.compile("stiffness|damping|viscous|inertia|mass|backlash|inductance|duration");

    /**
     * About a usual value: some factor each way for a size, else a span about zero.
     *
     * @param like the largest value of the same kind in the scene, to go by where the usual one is 0 or missing
     * @param size whether the key is a size although its range lets it be negative, as a clutch's torque is
     */
    static SliderRange around(double usual, Tunable tunable, double like, boolean size) {
        Param param = tunable.param();
        double unit = Math.abs(Units.toSi(1, tunable.unit()));
        double typical = Math.abs(usual) > 0 ? Math.abs(usual) : like > 0 ? like : unit;
        double least = size ? Math.max(0, param.min()) : param.min();
        if (tunable.unit().equals("degC")) {
            return new SliderRange(Math.max(least, -40), Math.max(200, 1.5 * typical), false, false);
        }
        if (param.kind() == Param.Kind.COUNT) {
            return new SliderRange(least, Math.min(param.max(), Math.max(8, 3 * typical)), false, false);
        }
        if (!(Math.abs(usual) > 0) && like == 0 && least == 0 && Double.isInfinite(param.max())) {
            return new SliderRange(1e-6 * unit, 1e3 * unit, true, !param.aboveMin());
        }
        double factor = WIDE.matcher(param.name()).find() ? 20 : 4;
        if (usual > 0 && factor * typical < param.max() && least >= 0 && least < typical / factor) {
            boolean reachesZero =
                    least == 0 && !param.aboveMin() && !param.name().equals("ratio");
            return new SliderRange(typical / factor, typical * factor, true, reachesZero);
        }
        double low = Math.max(least, -3 * typical);
        double high = Math.min(param.max(), 3 * typical);
        return new SliderRange(param.aboveMin() && low == least ? low + (high - low) / 100 : low, high, false, false);
    }

    boolean holds(double value) {
        return Double.isNaN(value) || (value >= low && value <= high) || (reachesZero && value == 0);
    }

    /** From 0 at the left end to 1 at the right. */
    double share(double value) {
        double share = logarithmic
                ? Math.log(Math.max(value, low) / low) / Math.log(high / low)
                : (value - low) / (high - low);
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
