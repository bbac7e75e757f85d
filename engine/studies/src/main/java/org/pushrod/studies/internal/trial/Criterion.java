package org.pushrod.studies.internal.trial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.pushrod.core.Signal;
import org.pushrod.core.internal.run.CompiledScene;
import org.pushrod.core.internal.spec.CheckSpec;
import org.pushrod.core.internal.units.Format;
import org.pushrod.core.internal.units.Units;
import org.pushrod.core.internal.units.Words;

/**
 * A check as a study sees it: a value that should lie between bounds.
 *
 * @param label tells it from the scene's other checks
 * @param unit the SI unit of its value
 */
public record Criterion(String label, String unit, CheckSpec check) {
    /** One for each check of the scene. */
    public static List<Criterion> of(CompiledScene scene) {
        List<String> labels = scene.checks().stream().map(Criterion::label).toList();
        var criteria = new ArrayList<Criterion>();
        for (int i = 0; i < labels.size(); i++) {
            String label = labels.get(i) + (Collections.frequency(labels, labels.get(i)) > 1 ? " #" + (i + 1) : "");
            CheckSpec check = scene.checks().get(i);
            criteria.add(new Criterion(label, unit(check, scene.signals()), check));
        }
        return List.copyOf(criteria);
    }

    /** -1 below the bounds, 1 above them or with no value, 0 between them. */
    public int side(double value) {
        return value < check.low() ? -1 : value <= check.high() ? 0 : 1;
    }

    /** How far the value may move before the check fails, in its own unit; negative once it has. */
    public double room(double value) {
        double inside =
                Double.isNaN(value) ? Double.NEGATIVE_INFINITY : Math.min(value - check.low(), check.high() - value);
        return check.expectedToFail() ? -inside : inside;
    }

    /** What makes the room of different checks comparable: half the band, or the one bound. It may be 0. */
    public double scale() {
        if (Double.isFinite(check.low()) && Double.isFinite(check.high())) {
            return (check.high() - check.low()) / 2;
        }
        return Math.abs(Double.isFinite(check.low()) ? check.low() : check.high());
    }

    /** The unit in which the user wrote the bounds. */
    public String shownUnit() {
        return check.writtenUnit().isEmpty() ? unit : check.writtenUnit();
    }

    public double shown(double value) {
        return Units.conversion(shownUnit(), unit).fromSi(value);
    }

    /** A value for people, with the digits that it takes to tell it from the nearer bound. */
    public String show(double value) {
        double gap = Math.min(Math.abs(value - check.low()), Math.abs(value - check.high()));
        int digits = gap > 0 ? (int) Math.max(5, Math.min(12, Math.log10(Math.abs(value) / gap) + 2)) : 10;
        // A stalled rod's speed of 3e-15 m/s is rounding.
        double plain = Math.abs(value) < 1e-9 * scale() ? 0 : value;
        return Double.isNaN(value) ? "no value" : Format.in(plain, shownUnit(), unit, digits);
    }

    /** What the check asks for, as in {@code below 85 degC}. */
    public String demand() {
        String bounds = !Double.isFinite(check.low())
                ? "below " + show(check.high())
                : !Double.isFinite(check.high())
                        ? "above " + show(check.low())
                        : check.low() == check.high()
                                ? show(check.low())
                                : show(check.low()) + " to " + show(check.high());
        return check.expectedToFail() ? "not " + bounds : bounds;
    }

    private static String label(CheckSpec check) {
        if (!check.name().isEmpty()) {
            return Words.oneLine(check.name());
        }
        return check.take() == CheckSpec.Take.FINAL
                ? check.signal()
                : check.take().name().toLowerCase(Locale.ROOT) + " " + check.signal();
    }

    private static String unit(CheckSpec check, List<Signal> signals) {
        String unit = signals.stream()
                .filter(signal -> signal.name().equals(check.signal()))
                .findFirst()
                .orElseThrow()
                .unit();
        return check.unit(unit);
    }
}
