package org.pushrod.core.internal.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.internal.math.Dense;
import org.pushrod.core.internal.math.Operator;
import org.pushrod.core.internal.model.State;
import org.pushrod.core.internal.model.Ticks;

/**
 * Advances x' = A x by exp(A h). A step is taken only if the guards surely hold all through it; else the next rung
 * down is tried, and below the ladder a Taylor series finds the event. Steps start on multiples of their own length,
 * so they meet round times.
 *
 * <p>Each choice depends on the state and on what {@link #save()} gives, never on what is cached.
 */
public final class ExactStepper implements Stepper {
    private static final int REMEMBERED = 4;

    /** After a length has come this often with no event, it pays to prepare screens and integrals for it. */
    private static final int HABIT = 24;

    private final State state;
    private final Switchboard board;
    private final Path.Observer observer;
    private final Series series;
    private final Propagator propagator;
    private final Forcing forcing;
    private final ExactPath path;

    /** Series steps to take in a mode before its ladder is worth building: as many as would pay for it. */
    private final long patience;

    /** The last few distances between stops, then how often each has come again. */
    private final long[] lengths = new long[2 * REMEMBERED];
    private int nextLength;
    private long stay;
    private int reach;
    private long expected;

    private final class ExactPath extends Path {
        boolean bySeries;

        ExactPath(Mode mode, double[] first) {
            super(mode, first);
        }

        @Override
        public void move(long from, double[] known, long to, double[] out) {
            if (bySeries) {
                series.at(to - start, out);
            } else {
                propagator.move(mode, known, to - from, out);
            }
        }

        @Override
        public @Nullable Dense stride(long ticks) {
            return bySeries ? null : mode.ladder().stride(ticks);
        }
    }

    public ExactStepper(State state, Switchboard board, Path.Observer observer, double tolerance) {
        this.state = state;
        this.board = board;
        this.observer = observer;
        int width = state.x.length;
        series = new Series(width);
        propagator = new Propagator(width);
        forcing = new Forcing(state, board, propagator, tolerance);
        path = new ExactPath(board.mode(), state.x);
        patience =
                width <= Operator.DENSE_LIMIT ? 1 : width <= Ladder.WIDTH_LIMIT ? width * width / 50 : Long.MAX_VALUE;
    }

    @Override
    public boolean advance(long limit) {
        Ladder ladder = board.ladder();
        path.mode = board.mode();
        if (path.mode.factors.length == 0) {
            return linear(ladder, limit);
        }
        if (!board.confirm()) {
            return true;
        }
        while (state.tick < limit) {
            if (forcing.renew(path.mode)) {
                path.serial++;
                if (!board.holdsAfresh()) {
                    return true;
                }
            }
            if (climb(ladder, Math.min(limit, forcing.end()))) {
                return true;
            }
        }
        return false;
    }

    /** How often this distance to the next stop has come again lately, as between the edges of a PWM. */
    private long recurrences(long ticks) {
        for (int k = 0; k < REMEMBERED; k++) {
            if (lengths[k] == ticks) {
                return patience == 1 || stay >= patience ? ++lengths[REMEMBERED + k] : 0;
            }
        }
        lengths[nextLength] = ticks;
        lengths[REMEMBERED + nextLength] = 0;
        nextLength = (nextLength + 1) % REMEMBERED;
        return 0;
    }

    private boolean linear(Ladder ladder, long limit) {
        long ticks = limit - state.tick;
        long again = ticks < 64 * Ticks.MILLISECOND ? recurrences(ticks) : 0;
        boolean habit = again >= HABIT && patience == 1;
        boolean clear = false;
        if (habit && ladder.isBrief(ticks)) {
            Ladder.Brief known = ladder.brief(ticks);
            known.step().step(state.x, path.last);
            clear = board.screen(known.guards());
        } else if (again > 0) {
            ladder.stride(ticks).step(state.x, path.last);
        }
        if (!clear && !board.confirm()) {
            return true;
        }
        if (!clear && (again == 0 || !board.clears(path.last, ticks))) {
            return climb(ladder, limit);
        }
        path.recur = habit;
        path.brief = habit && ladder.isBrief(ticks);
        take(ticks);
        path.recur = false;
        path.brief = false;
        return false;
    }

    private boolean climb(Ladder ladder, long limit) {
        int lowest = Math.max(0, ladder.seriesRung);
        while (state.tick < limit) {
            long units = state.tick / Ticks.UNIT;
            int aligned = units * Ticks.UNIT == state.tick ? Long.numberOfTrailingZeros(units) : -1;
            // A step that would pass an expected crossing is not worth trying.
            long horizon = expected > state.tick ? Math.min(limit, expected) : limit;
            int k = Math.min(Math.min(reach, aligned), Ticks.rungWithin(horizon - state.tick));
            if (k < lowest || stay < patience) {
                if (bySeries(ladder, Math.min(limit, Ticks.nextMultiple(state.tick, ladder.seriesTicks)))) {
                    return true;
                }
                reach = Math.max(reach, lowest);
            } else if (!attempt(ladder.rung(k), Ticks.UNIT << k)) {
                reach = k - 1;
                expected = board.expectedCrossing(Ticks.UNIT << k);
            } else if (k == reach && k < Ladder.TOP) {
                reach++;
            }
        }
        return false;
    }

    private boolean attempt(Dense e, long ticks) {
        e.step(state.x, path.last);
        if (!board.clears(path.last, ticks)) {
            return false;
        }
        take(ticks);
        return true;
    }

    private void take(long ticks) {
        path.bySeries = false;
        path.start = state.tick;
        path.end = state.tick + ticks;
        board.follow(path, observer);
    }

    private boolean bySeries(Ladder ladder, long end) {
        long ticks = end - state.tick;
        if (ladder.seriesRung < 0) {
            // Below the first rung: stop on its grid, or the ladder would never be reached.
            ticks = Math.min(ticks, Ticks.nextMultiple(state.tick, Ticks.UNIT) - state.tick);
        }
        series.expand(path.mode, state.x, ticks);
        series.at(ticks, path.last);
        path.bySeries = true;
        path.start = state.tick;
        path.end = state.tick + ticks;
        boolean crossed = !board.clears(path.last, ticks) && board.cut(path);
        board.follow(path, observer);
        stay++;
        return crossed;
    }

    @Override
    public void jumped(boolean newMode) {
        path.serial++;
        forcing.expire();
        expected = 0;
        if (board.takeSettled() && newMode) {
            Arrays.fill(lengths, REMEMBERED, lengths.length, 0);
        }
        if (newMode) {
            stay = 0;
            reach = 0;
        }
    }

    @Override
    public long[] save() {
        long[] saved = Arrays.copyOf(lengths, lengths.length + 4 + Forcing.SAVED);
        saved[lengths.length] = nextLength;
        saved[lengths.length + 1] = stay;
        saved[lengths.length + 2] = reach;
        saved[lengths.length + 3] = expected;
        forcing.save(saved, lengths.length + 4);
        return saved;
    }

    @Override
    public void load(long[] saved) {
        System.arraycopy(saved, 0, lengths, 0, lengths.length);
        nextLength = (int) saved[lengths.length];
        stay = saved[lengths.length + 1];
        reach = (int) saved[lengths.length + 2];
        expected = saved[lengths.length + 3];
        forcing.load(saved, lengths.length + 4);
        path.serial++;
    }
}
