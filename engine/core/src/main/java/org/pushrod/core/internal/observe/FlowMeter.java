package org.pushrod.core.internal.observe;

import org.pushrod.core.internal.math.Gramians;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.internal.math.Jets;
import org.pushrod.core.internal.math.Kernel;
import org.pushrod.core.internal.math.Kernels;
import org.pushrod.core.internal.math.Row;
import org.pushrod.core.internal.model.Equations;
import org.pushrod.core.internal.model.Model;
import org.pushrod.core.internal.model.Sum;
import org.pushrod.core.internal.model.Ticks;
import org.pushrod.core.internal.solver.ByLength;
import org.pushrod.core.internal.solver.Divider;
import org.pushrod.core.internal.solver.Mode;
import org.pushrod.core.internal.solver.Path;

/** Integrates each power, effort times flow, through a step. Each is summed on its own, so the account can be checked. */
final class FlowMeter extends Divider {
    private static final double TOLERANCE = 2e-8;

    private final int[] cells;
    private final boolean[] supplies;
    private final boolean[] energies;
    private final int count;
    private final int flowedCell;
    private final Mode.Key<Kept> key;
    private final double[] result;
    private double[] memory = {};

    /** What is kept with a mode: the rows, and ways to integrate them. */
    private static final class Kept {
        final Row[] rows;
        final ByLength<Gramians> gramians;

        @Nullable
        Jets jets;

        Kept(Mode mode, Row[] rows) {
            this.rows = rows;
            gramians = mode.gramians(rows);
        }
    }

    FlowMeter(List<Sum.Flow> flows, Model model, Keys keys) {
        super(model.layout().width(), 2 * Kernel.padded(flows.size()));
        count = Kernel.padded(flows.size());
        cells = new int[flows.size()];
        supplies = new boolean[cells.length];
        energies = new boolean[cells.length];
        for (int k = 0; k < cells.length; k++) {
            cells[k] = flows.get(k).cell();
            supplies[k] = flows.get(k).role() == Sum.Role.SUPPLIED;
            energies[k] = flows.get(k).role() != Sum.Role.NONE;
        }
        flowedCell = model.flowedCell();
        result = new double[9 * count];
        key = keys.key(Kept.class, mode -> new Kept(mode, rows(flows, mode.equations())));
    }

    private Row[] rows(List<Sum.Flow> flows, Equations equations) {
        Row[] rows = new Row[2 * count];
        Arrays.fill(rows, Row.ZERO);
        for (int k = 0; k < flows.size(); k++) {
            rows[k] = flows.get(k).effort().in(equations);
            rows[count + k] = rows[k].isZero() ? Row.ZERO : flows.get(k).flow().in(equations);
        }
        return rows;
    }

    void add(Path path, double[] into) {
        memory = into;
        if (path.recur) {
            path.mode.get(key).gramians.get(path.end - path.start).integrate(path.first, result, cells.length);
            book();
        } else {
            walk(path, jets(path.mode));
        }
    }

    private Jets jets(Mode mode) {
        Kept kept = mode.get(key);
        if (kept.jets == null) {
            kept.jets = mode.jets(kept.rows, 2 * count);
        }
        return kept.jets;
    }

    void add(Path path, long a, double[] xa, long b, double[] xb, double[] into) {
        memory = into;
        walk(path, jets(path.mode), a, xa, b, xb);
    }

    @Override
    protected boolean take(Path path, long a, double[] xa, double[] ja, long b, double[] jb, boolean forced) {
        Kernels.active().integrateProducts(ja, jb, count, Ticks.span(b - a), result);
        double error = 0;
        double size = 0;
        boolean fine = true;
        for (int k = 0; k < cells.length; k++) {
            if (energies[k]) {
                error += result[count + k];
                size += result[2 * count + k];
            } else {
                fine &= result[count + k] <= 1e-5 * (result[2 * count + k] + 1e-9 * memory[cells[k]]) + 1e-24;
            }
        }
        // The allowance: a share of this piece's energy, and of its share by time of all that has flowed.
        double excess = error - TOLERANCE * size - 1e-30;
        fine &= excess <= 0 || excess * b <= TOLERANCE * memory[flowedCell] * (b - a);
        if (!fine && !forced && b - a > path.mode.resolvedTicks()) {
            return false;
        }
        book();
        return true;
    }

    private void book() {
        for (int k = 0; k < cells.length; k++) {
            memory[cells[k]] += result[k];
            if (supplies[k] && result[k] > 0) {
                memory[flowedCell] += result[k];
            }
        }
    }
}
