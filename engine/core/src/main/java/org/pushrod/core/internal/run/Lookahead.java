package org.pushrod.core.internal.run;

import java.util.List;
import java.util.function.IntFunction;
import org.pushrod.core.internal.model.Ticks;

/**
 * Evens out the time that a caller's steps take. A step that meets an event is slow twice over: it may have modes to
 * build, and its code and data have left the processor's caches, which on a shared machine takes about 10 ms. So each
 * step gives a few microseconds to two scouts. The far one has time to build modes; the near one meets each event just
 * before the run does.
 */
final class Lookahead {
    private static final int NEAR = 6;
    private static final int FAR = 512;
    private static final long SLICE_NANOS = 10000;
    /** Bounds the work before the first step, which has no clock to stop it. */
    private static final int FIRST_PIECES = 10_000;

    private final Scout near;
    private final Scout far;
    /** About the median time of the caller's own step, in nanoseconds. */
    private double usual = 1000;

    /** Takes a maker of scouts, by lead. */
    Lookahead(IntFunction<Scout> scouts) {
        near = scouts.apply(NEAR);
        far = scouts.apply(FAR);
    }

    /** Gains the lead at once, for a run that is about to start with steps of perhaps 1 ms. */
    void prepare() {
        for (Scout scout : List.of(far, near)) {
            scout.follow(Ticks.MILLISECOND);
            for (int k = 0; k < FIRST_PIECES && scout.busy(); k++) {
                scout.work();
            }
        }
    }

    /** Is told that the run has been put in another state. */
    void recall() {
        near.recall();
        far.recall();
    }

    /** Is told that an input has been changed. */
    void disturb() {
        near.disturb();
        far.disturb();
    }

    /** Takes its turn after a step of some ticks, which began at a reading of {@link System#nanoTime()}. */
    void follow(long ticks, long began) {
        long now = System.nanoTime();
        usual *= now - began > usual ? 1.03 : 0.97;
        // Each scout must outpace the run; and a step that was slow by itself is given no more to do.
        long deadline = began + SLICE_NANOS + (long) (3 * usual);
        near.follow(ticks);
        far.follow(ticks);
        for (; now - deadline < 0 && (near.busy() || far.busy()); now = System.nanoTime()) {
            (near.busy() ? near : far).work();
        }
    }
}
