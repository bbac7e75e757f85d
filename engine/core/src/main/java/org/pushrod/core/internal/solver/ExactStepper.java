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

    private final State state;
    private final Switchboard board;
    private final Path.Observer observer;
    private final Series series;
    private final Propagator propagator;
    private final Forcing forcing;
    private final ExactPath path;

    /** Series steps to take in a mode before its ladder is worth building: as many as would pay for it. */
    private final long patience;

    private final long[] lengths = new long[REMEMBERED];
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

    /** Whether the distance to the next stop is one met just before, as between the edges of a PWM. */
    private boolean recurs(long ticks) {
        for (long length : lengths) {
            if (length == ticks) {
                return patience == 1 || stay >= patience;
            }
        }
        lengths[nextLength] = ticks;
        nextLength = (nextLength + 1) % REMEMBERED;
        return false;
    }

    private boolean linear(Ladder ladder, long limit) {
        long ticks = limit - state.tick;
        boolean recurs = recurs(ticks) && ticks < 64 * Ticks.MILLISECOND;
        boolean brief = recurs && patience == 1 && ladder.radius * Ticks.span(ticks) <= Envelope.REACH;
        if (brief) {
            Ladder.Brief known = ladder.brief(ticks);
            known.step().step(state.x, path.last);
            if (board.screen(known.guards()) || (board.confirm() && board.clears(path.last, ticks))) {
                path.brief = true;
                take(ticks);
                path.brief = false;
                return false;
            }
        }
        if (!board.confirm()) {
            return true;
        }
        return !(recurs && !brief && attempt(ladder.stride(ticks), ticks)) && climb(ladder, limit);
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
        if (newMode) {
            stay = 0;
            reach = 0;
        }
    }

    @Override
    public long[] save() {
        long[] saved = Arrays.copyOf(lengths, REMEMBERED + 4 + Forcing.SAVED);
        saved[REMEMBERED] = nextLength;
        saved[REMEMBERED + 1] = stay;
        saved[REMEMBERED + 2] = reach;
        saved[REMEMBERED + 3] = expected;
        forcing.save(saved, REMEMBERED + 4);
        return saved;
    }

    @Override
    public void load(long[] saved) {
        System.arraycopy(saved, 0, lengths, 0, REMEMBERED);
        nextLength = (int) saved[REMEMBERED];
        stay = saved[REMEMBERED + 1];
        reach = (int) saved[REMEMBERED + 2];
        expected = saved[REMEMBERED + 3];
        forcing.load(saved, REMEMBERED + 4);
        path.serial++;
    }
}
