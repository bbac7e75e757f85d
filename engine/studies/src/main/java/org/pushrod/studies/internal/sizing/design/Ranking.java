package org.pushrod.studies.internal.sizing.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Orders designs, and says why one comes after another. */
public final class Ranking {
    /**
     * Those that pass, by their preferences; then the others, the nearest miss first. A calculation that broke off
     * comes after one that got further, since its other misses are unknown.
     */
    public static final Comparator<Design> BEST_FIRST = Comparator.comparing((Design design) -> design.scene() == null)
            .thenComparingInt(design ->
                    design.scene() == null ? -design.sheet().criteria().size() : 0)
            .thenComparing(design -> !design.sheet().passed())
            .thenComparingDouble(Ranking::totalMiss)
            .thenComparing(Ranking::costs, Arrays::compare);

    private Ranking() {}

    public static String whyLost(Design loser, Design winner) {
        List<Criterion> missed = loser.sheet().missed(true);
        if (!missed.isEmpty()) {
            return missed.stream().limit(2).map(Criterion::describe).collect(Collectors.joining("; "));
        }
        double[] own = costs(loser);
        double[] best = costs(winner);
        for (int i = 0; i < Math.min(own.length, best.length); i++) {
            if (own[i] > best[i]) {
                return "fits, but "
                        + loser.sheet().preferences().get(i).reason().get();
            }
        }
        return "fits as well; listed later in the catalogue";
    }

    private static double totalMiss(Design design) {
        return design.sheet().missed(true).stream().mapToDouble(Criterion::miss).sum();
    }

    private static double[] costs(Design design) {
        return design.sheet().preferences().stream()
                .mapToDouble(Worksheet.Preference::cost)
                .toArray();
    }
}
