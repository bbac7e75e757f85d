package org.pushrod.core.internal.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;

/** Prints SI values for people. Nothing here depends on the locale. */
public final class Format {
    /** For each SI unit, the units that an engineer reads, largest first. */
    private static final Map<String, String[]> LADDERS = Map.ofEntries(
            ladder("m", "km", "m", "mm", "um", "nm"),
            ladder("m/s", "m/s", "mm/s", "um/s"),
            ladder("m/s^2", "m/s^2", "mm/s^2"),
            ladder("m^3", "m^3", "cm^3", "mm^3"),
            ladder("kg", "kg", "g"),
            ladder("kg*m^2", "kg*m^2", "kg*cm^2", "g*cm^2"),
            ladder("s", "s", "ms", "us", "ns"),
            ladder("rad", "deg"),
            ladder("rad/s", "rpm"),
            ladder("N", "MN", "kN", "N", "mN"),
            ladder("Nm", "kNm", "Nm", "mNm", "uNm"),
            ladder("Nm/A", "Nm/A", "mNm/A"),
            ladder("N/m", "N/um", "N/mm", "N/m"),
            ladder("J", "MJ", "kJ", "J", "mJ", "uJ", "nJ"),
            ladder("W", "MW", "kW", "W", "mW", "uW"),
            ladder("V", "kV", "V", "mV"),
            ladder("A", "kA", "A", "mA", "uA"),
            ladder("ohm", "kohm", "ohm", "mohm"),
            ladder("H", "H", "mH", "uH"),
            ladder("Hz", "MHz", "kHz", "Hz"),
            ladder("Pa", "GPa", "MPa", "kPa", "Pa"));

    private Format() {}

    private static Map.Entry<String, String[]> ladder(String si, String... units) {
        return Map.entry(si, units);
    }

    /** An SI value to four digits in a unit that suits its size: 0.10755 of kind Nm is {@code 107.5 mNm}. */
    public static String quantity(double value, String unit) {
        return quantity(value, unit, 4);
    }

    public static String quantity(double value, String unit, int digits) {
        return in(value, unitFor(value, unit), unit, digits);
    }

    /** The unit of the given kind in which an SI value reads best. */
    public static String unitFor(double value, String unit) {
        String si = LADDERS.containsKey(unit) ? unit : Units.si(unit);
        String[] ladder = LADDERS.get(si);
        if (ladder == null) {
            return unit;
        }
        if (value == 0 || !Double.isFinite(value)) {
            return ladder.length == 1 ? ladder[0] : si;
        }
        if (si.equals("s") && Math.abs(value) >= 36000) {
            return "h";
        }
        for (String rung : ladder) {
            if (Math.abs(Units.fromSi(value, rung)) >= 0.99995) {
                return rung;
            }
        }
        return ladder[ladder.length - 1];
    }

    /** An SI value in just this unit. */
    public static String in(double value, String unit, int digits) {
        return in(value, unit, unit, digits);
    }

    /** An SI value of some kind in a unit that a user wrote for it, such as 1/min for the kind rad/s. */
    public static String in(double value, String unit, String kind, int digits) {
        return join(number(Units.conversion(unit, kind).fromSi(value), digits), unit);
    }

    /** A number to some significant digits, with no trailing zeros. Whole digits are never rounded away. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "infinite" : "-infinite";
        }
        double size = Math.abs(value);
        int whole = size >= 1 && size < 1e9 ? (int) Math.log10(size) + 1 : 0;
        return text(BigDecimal.valueOf(value).round(new MathContext(Math.max(digits, whole))));
    }

    /** A short text that reads back as exactly this SI value: in the given unit if one does, else in SI. */
    public static String exact(double value, String unit, String kind) {
        Conversion conversion = Units.conversion(unit, kind);
        if (Double.isFinite(conversion.fromSi(value))) {
            BigDecimal shown = conversion.decimalFromSi(value);
            for (int digits = 1; digits <= 17; digits++) {
                String number = text(shown.round(new MathContext(digits)));
                if (conversion.toSi(Numeral.read(number)) == value) {
                    return join(number, unit);
                }
            }
        }
        return join(text(BigDecimal.valueOf(value)), Units.si(kind));
    }

    private static String text(BigDecimal number) {
        BigDecimal value = number.stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        if (value.signum() == 0 || (exponent >= -5 && exponent < 9)) {
            return value.toPlainString();
        }
        return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static String join(String number, String unit) {
        return unit.isEmpty() || unit.equals("1") ? number : number + " " + unit;
    }
}
