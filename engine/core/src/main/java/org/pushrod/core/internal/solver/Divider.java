package org.pushrod.core.internal.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.internal.math.Jets;

/** Halves a step until its subclass can judge each piece from the value, slope and curvature of some rows at its ends. */
public abstract class Divider {
    /** A tick inside a step, with the state and the jets there. */
    private static final class Node {
        final double[] x;
        final double[] jet;
        long tick;

        Node(int width, int length) {
            x = new double[width];
            jet = new double[length];
        }
    }

    private Node[] stack = {};
    /** Holds the start of the present piece, once that has left the stack. */
    private Node start;

    private double[] head;
    private double[] tail;
    private long tailSerial = -2;
    private @Nullable Path tailPath;

    /** Takes the length of the state, and the largest stride of the jets. */
    protected Divider(int width, int stride) {
        int length = Jets.length(stride);
        start = new Node(width, length);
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
        if (path == tailPath && path.serial == tailSerial + 1) {
            double[] spare = head;
            head = tail;
            tail = spare;
        } else {
            evaluate(jets, path.first, head);
        }
        evaluate(jets, path.last, tail);
        tailSerial = path.serial;
        tailPath = path;
        divide(path, jets, path.start, path.first, head, path.end, tail);
    }

    /** Goes through a part of a step. */
    protected final void walk(Path path, Jets jets, long a, double[] xa, long b, double[] xb) {
        evaluate(jets, xa, head);
        evaluate(jets, xb, tail);
        tailSerial = -2;
        divide(path, jets, a, xa, head, b, tail);
    }

    /** The ends of the pieces still to come lie on a stack, the nearest on top. */
    final void divide(Path path, Jets jets, long from, double[] first, double[] firstJet, long to, double[] lastJet) {
        long a = from;
        double[] xa = first;
        double[] ja = firstJet;
        for (int top = 0; ; ) {
            Node end = top == 0 ? null : stack[top - 1];
            long b = end == null ? to : end.tick;
            double[] jb = end == null ? lastJet : end.jet;
            if (!take(path, a, xa, ja, b, jb, b - a <= 1)) {
                if (top == stack.length) {
                    grow();
                }
                Node middle = stack[top];
                middle.tick = path.middle(a, b);
                path.move(a, xa, middle.tick, middle.x);
                evaluate(jets, middle.x, middle.jet);
                if (middle.tick - a != (b - a) / 2 || !takeHalves(a, ja, middle.jet, b, jb)) {
                    top++;
                    continue;
                }
            }
            if (end == null) {
                return;
            }
            stack[--top] = start;
            start = end;
            a = b;
            xa = end.x;
            ja = end.jet;
        }
    }

    private void grow() {
        stack = Arrays.copyOf(stack, stack.length + 1);
        stack[stack.length - 1] = new Node(start.x.length, head.length);
    }
}
