package org.pushrod.core.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** Keeps, for one mode, something made for each of the last few lengths of step. */
public final class ByLength<T> {
    static final int KEPT = 6;

    private final LongFunction<T> maker;
    private final long[] lengths = new long[KEPT];
    private final List<T> made = new ArrayList<>(2);
    private int next;

    public ByLength(LongFunction<T> maker) {
        this.maker = maker;
    }

    public T get(long ticks) {
        for (int k = 0; k < KEPT; k++) {
            if (lengths[k] == ticks) {
                return made.get(k);
            }
        }
        T fresh = maker.apply(ticks);
        if (next == made.size()) {
            made.add(fresh);
        } else {
            made.set(next, fresh);
        }
        lengths[next] = ticks;
        next = (next + 1) % KEPT;
        return fresh;
    }
}
