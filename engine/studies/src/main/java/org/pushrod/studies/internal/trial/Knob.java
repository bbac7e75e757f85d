package org.pushrod.studies.internal.trial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Supplier;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.bind.Tunable;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.units.Format;
import org.pushrod.core.internal.units.UnitException;
import org.pushrod.core.internal.units.Units;
import org.pushrod.core.internal.units.Words;

/**
 * A key of a scene that a study turns. Numbers are in SI units.
 *
 * @param shownUnit the unit in which to print it for people
 */
public record Knob(Tunable tunable, String shownUnit) {
    public Knob(Tunable tunable) {
        this(tunable, tunable.writtenUnit());
    }

    /** Reads the value of a flag, and puts the flag and key before the cause of any fault in it. */
    public static <T> T reading(String flag, String key, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException | UnitException e) {
            throw new SceneException(new Place(flag, 0).problem(Words.brief(key), String.valueOf(e.getMessage())));
        }
    }

    public String key() {
        return tunable.key();
    }

    /** The SI unit. */
    public String unit() {
        return Units.si(tunable.unit());
    }

    /** What the scene gives it; NaN if nothing, or if it changes with time. */
    public double value() {
        return tunable.value();
    }

    /** Whether it counts. */
    public boolean whole() {
        return tunable.param().kind() == Param.Kind.COUNT;
    }

    /** Reads a quantity that lies in the key's range. */
    public double parse(String text) {
        double number = checked(Units.parse(text.strip(), tunable.unit()));
        if (whole() && number != Math.rint(number)) {
            throw new IllegalArgumentException("expected a whole number, not " + text.strip());
        }
        return number;
    }

    /** The number itself, or an {@link IllegalArgumentException} if it lies outside the key's range. */
    public double checked(double number) {
        Param range = tunable.param();
        if (number < range.min() || (range.aboveMin() && number == range.min())) {
            throw new IllegalArgumentException("must be " + (range.aboveMin() ? "above " : "at least ")
                    + show(range.min()) + ", not " + show(number));
        }
        if (number > range.max()) {
            throw new IllegalArgumentException("must be at most " + show(range.max()) + ", not " + show(number));
        }
        return number;
    }

    /** A copy that prints in the first unit that these quantities name. */
    public Knob shownAs(List<String> quantities) {
        return quantities.stream()
                .map(text -> Units.unitOf(text.strip()))
                .filter(name -> !name.isEmpty() && Units.fits(name, tunable.unit()))
                .findFirst()
                .map(written -> new Knob(tunable, written))
                .orElse(this);
    }

    /** Rounds to some significant digits, or to a whole number if the key counts. */
    public double snap(double number, int digits) {
        if (whole() || !Double.isFinite(number)) {
            return Math.rint(number) + 0.0;
        }
        return new BigDecimal(number).round(new MathContext(digits)).doubleValue();
    }

    public String show(double number) {
        return show(number, 5);
    }

    public String show(double number, int digits) {
        return Format.in(number, shownUnit, tunable.unit(), digits);
    }

    /** A difference of two values, which for a temperature is in kelvin. */
    public String showDifference(double number, int digits) {
        return Format.in(number, Units.difference(shownUnit), Units.difference(tunable.unit()), digits);
    }

    /** The number in the shown unit. */
    public double shown(double number) {
        return Units.conversion(shownUnit, tunable.unit()).fromSi(number);
    }

    /** A text that reads back as exactly this number. */
    public String exact(double number) {
        return Format.exact(number, shownUnit, tunable.unit());
    }
}
