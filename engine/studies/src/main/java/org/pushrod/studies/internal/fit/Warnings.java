package org.pushrod.studies.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pushrod.core.internal.units.Format;

/** The reasons to doubt a fit, in words. */
final class Warnings {
    /** The widening of the errors from which the residual is more than noise. */
    private static final double SYSTEMATIC = 2;

    private Warnings() {}

    static List<String> of(
            List<FitResult.Estimate> estimates,
            List<FitResult.Curve> curves,
            Uncertainty uncertainty,
            boolean converged) {
        var warnings = new ArrayList<String>();
        if (!converged) {
            warnings.add("The search had not settled when it ended; fit again, starting from these values.");
        }
        for (List<Integer> tangle : uncertainty.tangles()) {
            warnings.add("The data cannot separate "
                    + tangle.stream().map(j -> estimates.get(j).key()).collect(Collectors.joining(" and "))
                    + ": a change in one is made up by the rest. Fix one of them, or add a log of another motion.");
        }
        for (int j = 0; j < estimates.size(); j++) {
            FitResult.Estimate estimate = estimates.get(j);
            if (uncertainty.idle().contains(j)) {
                warnings.add(estimate.key() + " has no effect on the matched signals, so the data cannot fix it.");
            } else if (estimate.atBound()) {
                warnings.add(estimate.key() + " ended at the end of its range, "
                        + estimate.free().knob().show(estimate.value()) + ".");
            } else if (Double.isFinite(estimate.error()) && estimate.error() > Math.abs(estimate.value()) / 2) {
                warnings.add(estimate.key() + " is poorly fixed: its standard error is over half its value.");
            }
        }
        boolean visible = curves.stream()
                .anyMatch(curve ->
                        curve.misfit() > Noise.NEGLIGIBLE * curve.series().spread());
        if (visible && uncertainty.widening() >= SYSTEMATIC) {
            warnings.add(
                    "What the model leaves of the log is more than white noise, so the standard errors are widened "
                            + Format.number(uncertainty.widening(), 2) + " times and are only a guide.");
        }
        return warnings;
    }
}
