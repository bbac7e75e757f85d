package org.pushrod.core.internal.bind;

import org.pushrod.core.SceneException;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.units.Format;
import org.pushrod.core.internal.units.UnitException;
import org.pushrod.core.internal.units.Units;

/**
 * A key that takes a number: what a slider, a sweep or a fit needs to know of it.
 *
 * @param key the full key, as in {@code motor.thermal.winding_time} or {@code motor.voltage.steps.2.value}
 * @param unit the usual unit, resolved for a turning or sliding body
 * @param writtenUnit the unit in which the value was written, or else the usual one. Convert with
 *     {@code Units.conversion(writtenUnit, unit)}
 * @param value in SI units; NaN if the key is absent or holds an input that changes with time
 * @param param its range, help and kind: {@code COUNT} for a whole number, {@code INPUT} for an input
 */
public record Tunable(String key, String unit, String writtenUnit, double value, Origin origin, Param param) {
    /** Where a value came from. */
    public enum Origin {
        WRITTEN,
        CATALOGUE,
        DEFAULT,
        ABSENT
    }

    /** The SI value of a text for this key, as in {@code 80mNm}. The range is not checked. */
    public double parse(String text) {
        try {
            return Units.parse(text, unit);
        } catch (UnitException e) {
            throw new SceneException(Place.NONE.problem(key, String.valueOf(e.getMessage())));
        }
    }

    /** An SI value in the written unit, for people. */
    public String format(double si, int digits) {
        return Format.in(si, writtenUnit, unit, digits);
    }

    /** A text that gives exactly this SI value. */
    public String exact(double si) {
        return Format.exact(si, writtenUnit, unit);
    }
}
