package org.pushrod.core;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The verdicts of a run.
 *
 * @param checks one for each check of the scene, in its order
 * @param margins one for each rating
 */
public record Result(List<Verdict> checks, List<Margin> margins) {
    /** Whether every check passed. A margin counts only through a check. */
    public boolean passed() {
        return checks.stream().allMatch(Verdict::passed);
    }

    /** The rating that was passed first, if any was. */
    public Optional<Margin> firstRatingPassed() {
        return margins.stream()
                .filter(margin -> !Double.isNaN(margin.passedAt()))
                .min(Comparator.comparingDouble(Margin::passedAt));
    }
}
