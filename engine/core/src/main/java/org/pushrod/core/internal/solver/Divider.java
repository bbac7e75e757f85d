package org.pushrod.core.internal.solver;

import org.jspecify.annotations.Nullable;
import org.pushrod.core.internal.math.Jets;

/** Halves a step until its subclass can judge each piece from the value, slope and curvature of some rows at its ends. */
public abstract class Divider {
    private static final int DEPTH = 66;

    private final int width;
    private final int length;
    private final double[] @Nullable [] states = new double[DEPTH][];
    private final double[] @Nullable [] middles = new double[DEPTH][];
    private double[] head;
    private double[] tail;
    private long tailSerial = -2;

    /** Takes the length of the state, and the largest stride of the jets. */
    protected Divider(int width, int stride) {
        this.width = width;
        length = Jets.length(stride);
        head = new double[length];
        tail = new double[length];
    }

    /** Deals with the piece from tick a to b, or asks for its halves by returning false, unless it is the last word. */
    protected abstract boolean take(Path path, long a, double[] xa, double[] ja, long b, double[] jb, boolean forced);

    /** Deals with a piece that {@link #take} refused, given its middle (rounded down) too; or returns false. */
    protected boolean takeHalves(long a, double[] ja, double[] jm, long b, double[] jb) {
        return false;
    }

    /** What the pieces are judged by, at one state. */
    protected void evaluate(Jets jets, double[] x, double[] out) {
        jets.evaluate(x, out);
    }

    /** Goes through a whole step, in order of time. */
    protected final void walk(Path path, Jets jets) {
        if (path.serial == tailSerial + 1) {
            double[] spare = head;
            head = tail;
            tail = spare;
        } else {
            evaluate(jets, path.first, head);
        }
        evaluate(jets, path.last, tail);
        tailSerial = path.serial;
        divide(path, jets, path.start, path.first, head, path.end, tail, 0);
    }

    /** Goes through a part of a step. */
    protected final void walk(Path path, Jets jets, long a, double[] xa, long b, double[] xb) {
        evaluate(jets, xa, head);
        evaluate(jets, xb, tail);
        tailSerial = -2;
        divide(path, jets, a, xa, head, b, tail, 0);
    }

    final void divide(Path path, Jets jets, long a, double[] xa, double[] ja, long b, double[] jb, int depth) {
        if (take(path, a, xa, ja, b, jb, b - a <= 1 || depth == DEPTH)) {
            return;
        }
        double[] xm = states[depth];
        double[] jm = middles[depth];
        if (xm == null || jm == null) {
            xm = new double[width];
            jm = new double[length];
            states[depth] = xm;
            middles[depth] = jm;
        }
        long middle = path.middle(a, b);
        path.move(a, xa, middle, xm);
        evaluate(jets, xm, jm);
        if (middle - a == (b - a) / 2 && takeHalves(a, ja, jm, b, jb)) {
            return;
        }
        divide(path, jets, a, xa, ja, middle, jm, depth + 1);
        divide(path, jets, middle, xm, jm, b, jb, depth + 1);
    }
}
