package org.pushrod.core.internal.units;

import java.math.BigDecimal;

/** From a written unit to SI: value x factor x 10^decade + offset. */
public record Conversion(double factor, int decade, double offset) {
    public double toSi(double value) {
        return shift(value, decade) * factor + offset;
    }

    public double toSi(Numeral number) {
        return number.value(decade) * factor + offset;
    }

    public double fromSi(double value) {
        return shift((value - offset) / factor, -decade);
    }

    /** The same as {@link #fromSi}, with the power of ten applied without rounding. */
    BigDecimal decimalFromSi(double value) {
        return BigDecimal.valueOf((value - offset) / factor).scaleByPowerOfTen(-decade);
    }

    // Powers of ten up to 1e22 are exact and their inverses are not, hence the division.
    private static double shift(double value, int decades) {
        return decades < 0 ? value / Math.pow(10, -decades) : value * Math.pow(10, decades);
    }
}
