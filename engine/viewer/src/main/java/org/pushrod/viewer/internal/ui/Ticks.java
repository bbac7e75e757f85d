package org.pushrod.viewer.internal.ui;

import java.util.ArrayList;
import java.util.List;
import org.pushrod.core.internal.units.Format;
import org.pushrod.core.internal.units.Units;
import org.pushrod.viewer.internal.live.Script;

/** Round values along an axis, in a unit that suits its range. */
public record Ticks(String unit, List<Tick> ticks) {
    /** An SI value and its number in the axis's unit. */
    public record Tick(double value, String text) {}

    /** About {@code count} ticks, and never just one, between two SI values of a kind. */
    public static Ticks of(double low, double high, String kind, double count) {
        String unit = Format.unitFor(Math.max(Math.abs(low), Math.abs(high)), kind);
        double from = Units.fromSi(low, unit);
        double to = Units.fromSi(high, unit);
        List<Tick> ticks = new ArrayList<>();
        if (to > from && Double.isFinite(to - from)) {
            double step = Script.round((to - from) / Math.max(1, count));
            for (double k = Math.ceil(from / step - 1e-9); k * step <= to + 1e-9 * step && ticks.size() < 50; k++) {
                ticks.add(new Tick(Units.toSi(k * step, unit), Format.number(k * step, 9)));
            }
        }
        if (ticks.size() == 1 && count < 8) {
            return of(low, high, kind, 1.5 * Math.max(1, count));
        }
        return new Ticks(unit.equals("1") ? "" : Show.symbols(unit), ticks);
    }
}
