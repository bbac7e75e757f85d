package org.pushrod.core.internal.observe;

import java.util.Arrays;
import org.pushrod.core.internal.model.Sum;
import org.pushrod.core.internal.model.Ticks;
import org.pushrod.core.internal.solver.Path;

/** Integrates a part's own function of some terms, such as the cube of a bearing's load over distance. */
final class TallyMeter extends Curves {
    private final Sum.Rule rule;
    private double[] memory = {};

    TallyMeter(Sum.Tally tally, int width, Keys keys) {
        super(tally.terms(), width, keys);
        rule = tally.rule();
    }

    void add(Path path, long a, double[] xa, long b, double[] xb, double[] into) {
        memory = into;
        Arrays.fill(sizes, 0); // So that the sums depend on the state alone, and a replay gives the same bits.
        walk(path, jets(path), a, xa, b, xb);
    }

    @Override
    protected boolean take(Path path, long a, double[] xa, double[] ja, long b, double[] jb, boolean forced) {
        fit(ja, jb, b - a);
        boolean brief = b - a <= Math.min(Ticks.MILLISECOND / 4, 8 * path.mode.resolvedTicks());
        if (!forced && !brief && !resolved(path, xa, b - a)) {
            return false;
        }
        double h = Ticks.span(b - a);
        if (brief) {
            // Simpson's rule.
            rule.add(ja, h / 6, memory);
            rule.add(at(0.5), h * (2.0 / 3), memory);
            rule.add(jb, h / 6, memory);
            return true;
        }
        rule.add(ja, 0, memory);
        rule.add(jb, 0, memory);
        int panels = Gauss.panels(b - a);
        for (int p = 0; p < panels; p++) {
            for (int n = 0; n < Gauss.NODES.length; n++) {
                rule.add(at((p + Gauss.NODES[n]) / panels), Gauss.WEIGHTS[n] * h / panels, memory);
            }
        }
        return true;
    }
}
