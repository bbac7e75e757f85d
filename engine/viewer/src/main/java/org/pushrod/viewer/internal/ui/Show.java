package org.pushrod.viewer.internal.ui;

import java.util.Locale;
import org.pushrod.core.internal.units.Format;
import org.pushrod.core.internal.units.Units;

/** Quantities as they are printed on a drawing, with µ, Ω, ° and raised powers. The typed fields read these too. */
public final class Show {
    private Show() {}

    /** The symbols of a unit, or of a quantity that ends in one. */
    public static String symbols(String text) {
        return text.replace("degC", "°C")
                .replace(" deg", "°")
                .replace("deg", "°")
                .replace("ohm", "Ω")
                .replace("*", "·")
                .replace("^2", "²")
                .replace("^3", "³")
                .replaceAll("\\bu(?=[A-Za-z])", "µ");
    }

    /** An SI value that changes as you watch: it keeps its trailing zeros, and what is only rounding shows as 0. */
    public static String live(double value, String unit) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
        }
        boolean nothing = Math.abs(Units.fromSi(value, Format.unitFor(value, unit))) < 5e-3;
        String shown = Format.unitFor(nothing ? 0 : value, unit);
        double number = nothing ? 0 : Units.fromSi(value, shown);
        double size = Math.abs(number);
        int decimals = size >= 99.95 || (number == Math.rint(number) && (unit.equals("1") || nothing))
                ? 0
                : size >= 9.995 ? 1 : 2;
        String digits =
                size >= 1e7 ? Format.number(number, 3) : String.format(Locale.ROOT, "%." + decimals + "f", number);
        return withUnit(digits, shown);
    }

    /** An SI value to some digits. */
    public static String quantity(double value, String unit, int digits) {
        String shown = Format.unitFor(value, unit);
        return withUnit(Format.number(Units.fromSi(value, shown), digits), shown);
    }

    private static String withUnit(String number, String unit) {
        return unit.equals("1") ? number : number + (unit.equals("deg") ? "" : " ") + symbols(unit);
    }

    /** A time in seconds, with decimals enough to tell apart two that differ by a resolution. */
    public static String time(double seconds, double resolution) {
        int decimals = (int) Math.max(0, Math.min(9, Math.ceil(-Math.log10(resolution) - 1e-9)));
        return String.format(Locale.ROOT, "%." + decimals + "f s", seconds);
    }
}
