package org.pushrod.studies.internal.sizing.screw;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.internal.bind.CatalogEntry;
import org.pushrod.studies.internal.sizing.design.Requirements;

/** A bought gearhead, or none. A rating that its sheet does not give is infinite. */
record Gearhead(
        @Nullable CatalogEntry entry,
        double ratio,
        double nominalRatio,
        double efficiency,
        double stages,
        double continuousTorque,
        double peakTorque,
        double maxSpeed) {
    private static final double UNRATED = Double.POSITIVE_INFINITY;
    private static final Gearhead NONE = new Gearhead(null, 1, 1, 1, 0, UNRATED, UNRATED, UNRATED);

    /** The pinned gearhead, or else none and all, by rising ratio. */
    static List<Gearhead> choices(Requirements given) {
        if (given.has("gearhead") && given.text("gearhead").equalsIgnoreCase("none")) {
            return List.of(NONE);
        }
        Stream<Gearhead> bought = given.choices("gearhead", "gear", "ratio", "efficiency").stream()
                .map(Gearhead::of);
        return Stream.concat(given.has("gearhead") ? Stream.empty() : Stream.of(NONE), bought)
                .sorted(Comparator.comparingDouble(Gearhead::ratio))
                .toList();
    }

    private static Gearhead of(CatalogEntry entry) {
        double ratio = entry.number("ratio", "1");
        return new Gearhead(
                entry,
                ratio,
                cell(entry, "info.nominal_ratio", "1", ratio),
                entry.number("efficiency", "1"),
                cell(entry, "stages", "1", 1),
                cell(entry, "continuous_torque", "Nm", UNRATED),
                cell(entry, "peak_torque", "Nm", UNRATED),
                cell(entry, "max_input_speed", "rad/s", UNRATED));
    }

    private static double cell(CatalogEntry entry, String column, String unit, double otherwise) {
        return entry.text(column).isEmpty() ? otherwise : entry.number(column, unit);
    }

    /** Whether the motor's maker offers this gearhead for it. */
    boolean suits(DcMotor motor) {
        return entry == null || entry.text("info.family").equals(motor.entry().text("info.gearheads"));
    }

    String name() {
        return entry == null ? "no gearhead" : entry.model();
    }
}
