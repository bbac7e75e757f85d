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

    /** A scout that has had no time for this many steps gets one piece of work even so. */
    private static final int MOST_MISSED = 3;

    private static final class Turn {
        final Scout scout;
        /** For how long after a usual step's end it may still begin a piece of work. */
        final double nanos;

        int missed;

        Turn(Scout scout, double nanos) {
            this.scout = scout;
            this.nanos = nanos;
        }
    }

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
            Scout scout = turns.get(turn).scout;
            scout.follow(Ticks.MILLISECOND);
            for (int k = 0; k < FIRST_PIECES && scout.busy(); k++) {
                scout.work();
            }
        }
    }

    /** Is told that the run has been put in another state. */
    void recall() {
        turns.forEach(turn -> turn.scout.recall());
    }

    /** Is told that an input has been changed. */
    void disturb() {
        turns.forEach(turn -> turn.scout.disturb());
    }

    /** Takes its turn after a step of some ticks, which began at a reading of {@link System#nanoTime()}. */
    void follow(long ticks, long began) {
        long now = System.nanoTime();
        usual *= now - began > usual ? 1.03 : 0.97;
        for (int k = 0; k < turns.size(); k++) {
            Turn turn = turns.get(k);
            turn.scout.follow(ticks);
            // A scout must outpace the run; but a step that was slow by itself is given no more to do.
            long deadline = began + (long) (usual + Math.max(usual, turn.nanos));
            turn.missed = turn.scout.busy() ? turn.missed + 1 : 0;
            while ((now - deadline < 0 || turn.missed > MOST_MISSED) && turn.scout.busy()) {
                turn.scout.work();
                turn.missed = 0;
                now = System.nanoTime();
            }
        }
    }
}
