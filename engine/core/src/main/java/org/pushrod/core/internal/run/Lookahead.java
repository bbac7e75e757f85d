package org.pushrod.core.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.pushrod.core.internal.model.Model;
import org.pushrod.core.internal.model.Ticks;

/**
 * Evens out the time that a caller's steps take. A step that meets an event is slow twice over: it may have modes to
 * build, and its code and data have left the processor's caches, which on a shared machine takes about 10 ms. So each
 * step gives a few microseconds to two scouts. The far one has time to build modes; the near one meets each event just
 * before the run does.
 */
final class Lookahead {
    /** Bounds the work before the first step, which has no clock to stop it. */
    private static final int FIRST_PIECES = 10_000;

    /** A scout, and for how many nanoseconds after a usual step's end it may still begin a piece of work. */
    private record Turn(Scout scout, double nanos) {}

    private final List<Turn> turns = new ArrayList<>();
    /** About the median time of the caller's own step, in nanoseconds. */
    private double usual = 1000;

    /** Takes a maker of scouts, by their lead in steps. */
    Lookahead(Model model, IntFunction<Scout> scouts) {
        // A sampled machine runs most of the solver in every step, so little of it goes cold.
        if (!model.sampled()) {
            turns.add(new Turn(scouts.apply(6), 10_000));
        }
        turns.add(new Turn(scouts.apply(512), 5_000));
    }

    /** Gains the lead at once, for a run that is about to start with steps of perhaps 1 ms. The nearest goes last. */
    void prepare() {
        for (int turn = turns.size() - 1; turn >= 0; turn--) {
            Scout scout = turns.get(turn).scout();
            scout.follow(Ticks.MILLISECOND);
            for (int k = 0; k < FIRST_PIECES && scout.busy(); k++) {
                scout.work();
            }
        }
    }

    /** Is told that the run has been put in another state. */
    void recall() {
        turns.forEach(turn -> turn.scout().recall());
    }

    /** Is told that an input has been changed. */
    void disturb() {
        turns.forEach(turn -> turn.scout().disturb());
    }

    /** Takes its turn after a step of some ticks, which began at a reading of {@link System#nanoTime()}. */
    void follow(long ticks, long began) {
        long now = System.nanoTime();
        usual *= now - began > usual ? 1.03 : 0.97;
        for (int k = 0; k < turns.size(); k++) {
            Scout scout = turns.get(k).scout();
            scout.follow(ticks);
            // A scout must outpace the run; but a step that was slow by itself is given no more to do.
            long deadline = began + (long) (usual + Math.max(usual, turns.get(k).nanos()));
            for (; now - deadline < 0 && scout.busy(); now = System.nanoTime()) {
                scout.work();
            }
        }
    }
}
