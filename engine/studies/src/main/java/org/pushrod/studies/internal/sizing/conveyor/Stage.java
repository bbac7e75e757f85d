package org.pushrod.studies.internal.sizing.conveyor;

import java.util.List;
import org.pushrod.core.internal.bind.CatalogEntry;
import org.pushrod.core.internal.spec.Values;
import org.pushrod.studies.internal.sizing.design.Requirements;

/**
 * One stage of a drive, from the catalogue's table.
 *
 * @param family coupling, spur, bevel, worm, chain or belt
 * @param closed whether it is part of a reducer, and so takes a standard ratio
 * @param usualLow with {@code usualHigh}, the range to aim for, within the recommended {@code low} to {@code high}
 */
record Stage(
        String name,
        String family,
        boolean closed,
        double efficiency,
        double low,
        double high,
        double limit,
        double usualLow,
        double usualHigh) {
    private static final List<String> FAMILIES = List.of("coupling", "bevel", "worm", "chain", "belt");

    static Stage of(Requirements given, Values written) {
        CatalogEntry row = given.named(
                written,
                "type",
                "stage",
                "efficiency",
                "min_ratio",
                "max_ratio",
                "limit_ratio",
                "preferred_min_ratio",
                "preferred_max_ratio");
        return new Stage(
                row.model(),
                FAMILIES.stream().filter(row.model()::contains).findFirst().orElse("spur"),
                row.text("info.housing").equals("closed"),
                written.number("efficiency", row.number("efficiency", "1")),
                row.number("min_ratio", "1"),
                row.number("max_ratio", "1"),
                row.number("limit_ratio", "1"),
                row.number("preferred_min_ratio", "1"),
                row.number("preferred_max_ratio", "1"));
    }

    boolean geared() {
        return limit > 1;
    }

    /** A worm cannot be made with a lower ratio than its table gives; any other stage can go down to 1. */
    double least() {
        return family.equals("worm") ? low : 1;
    }

    /** The ratio at a place in the usual range, on a scale of logarithms: 0 at its low end and 1 at its high end. */
    double at(double place) {
        return Math.max(least(), Math.min(limit, usualLow * Math.pow(usualHigh / usualLow, place)));
    }
}
