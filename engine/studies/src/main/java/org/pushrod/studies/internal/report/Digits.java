package org.pushrod.studies.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for people to read, whatever the locale. */
public final class Digits {
    private Digits() {}

    /** A value to some significant digits, with no trailing zeros. Whole digits are kept up to a thousand million. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "none" : value > 0 ? "unlimited" : "-unlimited";
        }
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-6 && size < 1e9);
        int kept = plain && size >= 1 ? Math.max(digits, 1 + (int) Math.log10(size)) : digits;
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(kept)).stripTrailingZeros();
        return plain
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }
}
