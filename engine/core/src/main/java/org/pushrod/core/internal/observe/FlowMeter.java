package org.pushrod.core.internal.observe;

import java.util.Arrays;
import java.util.List;
import org.pushrod.core.internal.math.Jets;
import org.pushrod.core.internal.math.Quadratics;
import org.pushrod.core.internal.math.Quintic;
import org.pushrod.core.internal.math.Row;
import org.pushrod.core.internal.model.Model;
import org.pushrod.core.internal.model.Sum;
import org.pushrod.core.internal.model.Ticks;
import org.pushrod.core.internal.solver.Divider;
import org.pushrod.core.internal.solver.Mode;
import org.pushrod.core.internal.solver.Path;
import org.pushrod.core.internal.solver.Shelf;
import org.pushrod.core.internal.solver.Stride;

/** Integrates each power, effort times flow, through a step. Each is summed on its own, so the account can be checked. */
final class FlowMeter extends Divider {
    private static final double TOLERANCE = 4e-9;

    /** The flows that are not zero in a mode, and their jets: efforts, then flows. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Live(int[] flows, Jets jets) {}

    private final List<Sum.Flow> flows;
    private final int[] cells;
    private final boolean[] supplies;
    private final boolean[] energies;
    private final boolean[] losses;
    private final int flowedCell;
    private final Shelf.Key<Mode, Live> liveKey;
    private final Shelf.Key<Stride, Quadratics> strideKey;
    private final double[] integrals;
    private int[] live = {};
    private double[] memory = {};

    FlowMeter(List<Sum.Flow> flows, Model model, Keys keys) {
        super(model.layout().width(), 2 * flows.size());
        this.flows = flows;
        cells = new int[flows.size()];
        supplies = new boolean[cells.length];
        energies = new boolean[cells.length];
        losses = new boolean[cells.length];
        for (int k = 0; k < cells.length; k++) {
            cells[k] = flows.get(k).cell();
            losses[k] = flows.get(k).role() == Sum.Role.LOST;
            supplies[k] = flows.get(k).role() == Sum.Role.SUPPLIED;
            energies[k] = flows.get(k).role() != Sum.Role.NONE;
        }
        flowedCell = model.flowedCell();
        integrals = new double[cells.length];
        liveKey = keys.key(Live.class, this::live);
        strideKey = keys.key(Quadratics.class, stride -> stride.integrals(this::rows));
    }

    private Row[] rows(Mode mode) {
        Row[] rows = new Row[2 * cells.length];
        for (int k = 0; k < cells.length; k++) {
            rows[k] = flows.get(k).effort().in(mode.equations());
            rows[cells.length + k] =
                    rows[k].isZero() ? Row.ZERO : flows.get(k).flow().in(mode.equations());
        }
        return rows;
    }

    private Live live(Mode mode) {
        Row[] all = rows(mode);
        int[] found = new int[cells.length];
        int count = 0;
        for (int k = 0; k < cells.length; k++) {
            found[count] = k;
            count += all[cells.length + k].isZero() ? 0 : 1;
        }
        Row[] rows = new Row[2 * count];
        for (int k = 0; k < count; k++) {
            rows[k] = all[found[k]];
            rows[count + k] = all[cells.length + found[k]];
        }
        return new Live(Arrays.copyOf(found, count), mode.jets(rows, rows.length));
    }

    void add(Path path, double[] into) {
        Stride stride = path.stride;
        if (stride == null) {
            walk(path, prepare(path, into));
            return;
        }
        memory = into;
        stride.get(strideKey).evaluate(path.first, integrals, cells.length);
        for (int k = 0; k < cells.length; k++) {
            book(k, integrals[k]);
        }
    }

    void add(Path path, long a, double[] xa, long b, double[] xb, double[] into) {
        walk(path, prepare(path, into), a, xa, b, xb);
    }

    private Jets prepare(Path path, double[] into) {
        Live kept = path.mode.get(liveKey);
        memory = into;
        live = kept.flows();
        return kept.jets();
    }

    @Override
    protected boolean take(Path path, long a, double[] xa, double[] ja, long b, double[] jb, boolean forced) {
        double h = Ticks.span(b - a);
        int count = live.length;
        double error = 0;
        double size = 0;
        boolean fine = true;
        for (int k = 0; k < count; k++) {
            double p0 = ja[k] * ja[count + k];
            double p1 = jb[k] * jb[count + k];
            double d0 = slope(ja, k, count) * h;
            double d1 = slope(jb, k, count) * h;
            double c0 = curvature(ja, k, count) * (h * h);
            double c1 = curvature(jb, k, count) * (h * h);
            // The two-point Hermite rule of order six.
            integrals[k] = ((p0 + p1) * 0.5 + (d0 - d1) * 0.1 + (c0 + c1) * (1.0 / 120)) * h;
            // The mismatch m bounds the error of a cubic. Where m is small beside the curvature the step resolves the
            // motion, and this rule is better by about that ratio again.
            double m = Quintic.mismatch(p0, d0, c0, p1, d1, c1);
            double ownError = m * m / (m + Math.abs(c0) + Math.abs(c1) + Double.MIN_NORMAL) * (h * (1.0 / 240));
            double ownSize = (Math.abs(p0) + Math.abs(p1)) * (h / 2);

            if (energies[live[k]]) {
                error += ownError;
                size += ownSize;
            } else {
                fine &= ownError <= 1e-5 * (ownSize + 1e-9 * Math.abs(memory[cells[live[k]]])) + 1e-24;
            }
        }
        // The allowance: a share of this piece's energy, and of its share by time of all that has flowed.
        double excess = error - TOLERANCE * size - 1e-30;
        fine &= excess <= 0 || excess * b <= TOLERANCE * memory[flowedCell] * (b - a);
        if (!fine && !forced && b - a > path.mode.resolvedTicks()) {
            return false;
        }
        for (int k = 0; k < count; k++) {
            book(live[k], integrals[k]);
        }
        return true;
    }

    private static double slope(double[] jet, int k, int count) {
        return jet[2 * count + k] * jet[count + k] + jet[k] * jet[3 * count + k];
    }

    private static double curvature(double[] jet, int k, int count) {
        return jet[4 * count + k] * jet[count + k]
                + 2 * jet[2 * count + k] * jet[3 * count + k]
                + jet[k] * jet[5 * count + k];
    }

    /** Keeps losses summed part of the way through a step from passing those of the whole step. */
    void cap(double[] partial, double[] whole) {
        for (int k = 0; k < cells.length; k++) {
            if (losses[k] && partial[cells[k]] > whole[cells[k]]) {
                partial[cells[k]] = whole[cells[k]];
            }
        }
    }

    private void book(int flow, double integral) {
        // A negative loss is the rule's error. Leaving it out keeps heat from falling, and shows in the residual.
        memory[cells[flow]] += losses[flow] && integral < 0 ? 0 : integral;
        if (supplies[flow] && integral > 0) {
            memory[flowedCell] += integral;
        }
    }
}
