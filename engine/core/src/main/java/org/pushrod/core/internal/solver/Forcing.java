package org.pushrod.core.internal.solver;

import org.pushrod.core.internal.model.Product;
import org.pushrod.core.internal.model.State;
import org.pushrod.core.internal.model.Ticks;

/**
 * Exponential collocation for the nonlinear terms. Through a window of time each term is replaced by the quartic that
 * matches it at five even nodes. The quartic is carried by slots of the state, so the linear part stays exact however
 * stiff it is, and guards, sums and checks see one linear system. The window's length is set by the defect between
 * the nodes.
 */
final class Forcing {
    static final int SAVED = 3;

    private static final int NODES = Product.DEGREE;
    private static final int FIRST_RUNG = 17;
    private static final int LEAST_RUNG = 3;
    private static final int PASSES = 8;

    private final State state;
    private final Switchboard board;
    private final Propagator propagator;
    private final double allowed;
    private final double[][] nodes;
    private final double[] probe;
    private final double[] spare;
    private long end;
    private int rung = FIRST_RUNG;
    private boolean guessed;

    Forcing(State state, Switchboard board, Propagator propagator, double tolerance) {
        this.state = state;
        this.board = board;
        this.propagator = propagator;
        // The defect changes sign between nodes, so the error that it leaves in the state is far smaller than itself.
        allowed = Math.min(1e-2, 100 * tolerance);
        nodes = new double[NODES + 1][state.x.length];
        probe = new double[state.x.length];
        spare = new double[state.x.length];
    }

    long end() {
        return end;
    }

    void expire() {
        end = state.tick;
        guessed = false;
    }

    /** Fits a new window if the last has run out, and says whether it did. */
    boolean renew(Mode mode) {
        if (state.tick < end) {
            return false;
        }
        // A window that can start on a multiple of its length is used to its end, where the method is most accurate.
        int aligned = state.tick % Ticks.UNIT == 0 ? Long.numberOfTrailingZeros(state.tick / Ticks.UNIT) : -1;
        for (int k = aligned == rung - 1 ? aligned : rung; k >= LEAST_RUNG; k--) {
            if (guessed) {
                mode.refresh(state.x);
            } else {
                mode.refreshDerivatives(state.x, probe, spare);
            }
            double defect = fit(mode, Ticks.UNIT << k);
            guessed = defect <= 1;
            if (guessed) {
                end = Ticks.nextMultiple(state.tick, Ticks.UNIT << k);
                rung += k == rung && defect < 1.0 / 40 && rung < Ladder.TOP ? 1 : 0;
                return true;
            }
            rung = k - 1;
        }
        throw board.failure(mode.factors[0].product().owner(), "its nonlinear term changes too fast to follow");
    }

    /** Iterates the quartics to a fixed point. Gives the defect as a share of what is allowed. */
    private double fit(Mode mode, long ticks) {
        double last = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < PASSES; pass++) {
            double change = 0;
            System.arraycopy(state.x, 0, nodes[0], 0, probe.length);
            for (int n = 1; n <= NODES; n++) {
                propagator.move(mode, n == 1 ? state.x : spare, ticks / NODES, nodes[n]);
                System.arraycopy(nodes[n], 0, spare, 0, spare.length);
                change = Math.max(change, defect(mode, nodes[n], spare));
            }
            interpolate(mode, Ticks.span(ticks / NODES));
            double contraction = change / last;
            if (change <= 0.1 || (pass > 0 && change * contraction <= 0.03)) {
                propagator.move(mode, state.x, ticks / (2 * NODES), probe);
                System.arraycopy(probe, 0, spare, 0, spare.length);
                // A window that needed many passes would not gain by being longer.
                return Math.max(defect(mode, probe, spare), pass > 3 ? 0.5 : 0);
            }
            if (!(contraction < 0.5)) {
                break;
            }
            last = change;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Puts the true terms into x, and gives how far those in its copy are from them. */
    private double defect(Mode mode, double[] x, double[] copy) {
        mode.refresh(x);
        double worst = 0;
        for (Product.Factors one : mode.factors) {
            int slot = one.product().slot();
            worst = Math.max(
                    worst, Math.abs(x[slot] - copy[slot]) / (one.product().size() + Math.abs(copy[slot])));
        }
        return worst / allowed;
    }

    /** The derivatives at the start, from forward differences over nodes h apart. */
    private void interpolate(Mode mode, double h) {
        double[] x = state.x;
        double per = 1 / h;
        for (Product.Factors one : mode.factors) {
            int s = one.product().slot();
            double d1 = nodes[1][s] - nodes[0][s];
            double e1 = nodes[2][s] - nodes[1][s];
            double f1 = nodes[3][s] - nodes[2][s];
            double d2 = e1 - d1;
            double e2 = f1 - e1;
            double d3 = e2 - d2;
            double d4 = nodes[4][s] - nodes[3][s] - f1 - e2 - e2 - d3;
            x[s + 1] = (d1 - d2 / 2 + d3 * (1.0 / 3) - d4 / 4) * per;
            x[s + 2] = (d2 - d3 + d4 * (11.0 / 12)) * per * per;
            x[s + 3] = (d3 - 1.5 * d4) * per * per * per;
            x[s + 4] = d4 * per * per * per * per;
        }
    }

    void save(long[] saved, int at) {
        saved[at] = end;
        saved[at + 1] = rung;
        saved[at + 2] = guessed ? 1 : 0;
    }

    void load(long[] saved, int at) {
        end = saved[at];
        rung = (int) saved[at + 1];
        guessed = saved[at + 2] != 0;
    }
}
