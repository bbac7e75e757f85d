package org.pushrod.core.internal.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Options;
import org.pushrod.core.SimulationException;
import org.pushrod.core.Solver;
import org.pushrod.core.Statistics;
import org.pushrod.core.internal.math.Kernels;
import org.pushrod.core.internal.model.Clock;
import org.pushrod.core.internal.model.Model;
import org.pushrod.core.internal.model.Notice;
import org.pushrod.core.internal.model.PulseTrain;
import org.pushrod.core.internal.model.State;
import org.pushrod.core.internal.model.Ticks;
import org.pushrod.core.internal.observe.Keys;
import org.pushrod.core.internal.observe.Meters;
import org.pushrod.core.internal.observe.Probe;
import org.pushrod.core.internal.observe.Sampler;
import org.pushrod.core.internal.solver.Dp853Stepper;
import org.pushrod.core.internal.solver.ExactStepper;
import org.pushrod.core.internal.solver.Mode;
import org.pushrod.core.internal.solver.Path;
import org.pushrod.core.internal.solver.Stepper;
import org.pushrod.core.internal.solver.Stride;
import org.pushrod.core.internal.solver.Switchboard;

/** Runs one compiled scene: steps, clocks, changes of mode, and the observers that look on. */
final class Engine implements Path.Observer {
    /** Changes of mode that come a microsecond apart on average, this many in a row, are chatter. */
    private static final int CHATTER_EVENTS = 100_000;

    private static final long CHATTER_TICKS = Ticks.PER_SECOND / 10;

    /** A copy of all that a replay needs. */
    @SuppressWarnings("ArrayRecordComponent")
    record Saved(
            State state,
            double[] slack,
            Solver solver,
            long[] pace,
            Examiner.Saved findings,
            long steps,
            long events) {}

    final CompiledScene scene;
    final Model model;
    final State state;
    final Keys keys = new Keys();
    final Meters meters;
    final Examiner examiner;
    private final Solver solver;
    private final Switchboard board;
    private final Stepper stepper;
    private final long[] freshPace;
    private final Clock[] clocks;
    private final @Nullable PulseTrain pulses;
    private Sampler[] samplers = {};
    private Probe[] watches = {};
    private long steps;
    private long events;
    private long chatterSince;
    private int chatterCount;

    /** Takes a state that is still to be settled or loaded. */
    Engine(CompiledScene scene, Options options, State state, Notice.Log log) {
        this.scene = scene;
        this.state = state;
        model = scene.model();
        solver = options.solver();
        pulses = model.pulses();
        clocks = model.clocks().toArray(new Clock[0]);
        meters = new Meters(model, state, keys);
        meters.keep(options.energy() ? model.sums() : model.drivingSums());
        examiner = new Examiner(scene, options.ratings(), state, meters, keys);
        board = new Switchboard(model, state, log, options.tolerance());
        stepper = solver == Solver.EXACT
                ? new ExactStepper(state, board, this, options.tolerance(), model.sampled())
                : new Dp853Stepper(model, state, board, this, options.tolerance(), keys.next());
        freshPace = stepper.save();
    }

    Mode mode() {
        return board.mode();
    }

    /** Finds the first mode, and lets whatever is due now happen. */
    void begin(boolean tell) {
        board.settle(tell);
        fireClocks();
        board.settle(tell);
        stepper.jumped(true);
    }

    void advanceTo(long target) {
        long stepsBefore = steps;
        flush();
        while (state.tick < target) {
            long due = nextDue();
            long limit = Math.min(target, examiner.nextEdge());
            boolean crossed = false;
            if (pulses != null && leap(pulses, limit)) {
                due = state.tick;
            } else {
                crossed = stepper.advance(Math.min(limit, due));
            }
            boolean edge = state.tick == examiner.nextEdge();
            if (edge) {
                examiner.close(board.mode());
            }
            boolean jumped = state.tick == due && fireClocks();
            if (crossed) {
                settle();
            } else if (jumped || state.switched) {
                takeJump();
            }
            if ((edge || state.tick == target) && !board.confirm()) {
                settle();
            }
            if (edge) {
                examiner.open(board.mode());
            }
            if (steps - stepsBefore > 10_000) {
                Kernels.worked(steps - stepsBefore);
                stepsBefore = steps;
            }
        }
        flush();
        Kernels.worked(steps - stepsBefore);
    }

    /** Takes a train of PWM periods in one step, if a pulse starts now and nothing else is due meanwhile. */
    private boolean leap(PulseTrain train, long limit) {
        long end = state.tick + Stride.TRAIN_PERIODS * train.period();
        boolean clear = end <= limit && train.steady(state);
        for (int k = 0; clear && k < clocks.length; k++) {
            clear = k == train.clock() || state.due[k] >= end;
        }
        if (!clear || !stepper.leap(train)) {
            return false;
        }
        state.due[train.clock()] = end;
        return true;
    }

    private void settle() {
        events++;
        watchForChatter();
        stepper.jumped(board.settle(true));
    }

    /** Takes in a jump of the state from outside. */
    void review() {
        takeJump();
        if (!board.confirm()) {
            settle();
        }
    }

    private void takeJump() {
        boolean moved = board.review();
        events += moved ? 1 : 0;
        stepper.jumped(moved);
    }

    private long nextDue() {
        long due = Ticks.NEVER;
        for (long tick : state.due) {
            due = tick < due ? tick : due;
        }
        return due;
    }

    private boolean fireClocks() {
        boolean jumped = false;
        for (int k = 0; k < clocks.length; k++) {
            if (state.due[k] <= state.tick) {
                jumped |= clocks[k].fire(state);
            }
        }
        return jumped;
    }

    private void watchForChatter() {
        if (state.tick - chatterSince > CHATTER_TICKS) {
            chatterSince = state.tick;
            chatterCount = 0;
        } else if (++chatterCount > CHATTER_EVENTS) {
            throw new SimulationException(
                    Ticks.seconds(state.tick),
                    board.lastOwner(),
                    "it chatters, with " + CHATTER_EVENTS
                            + " changes of state within 0.1 s; add damping, or lower a stiffness");
        }
    }

    private void flush() {
        for (Sampler sampler : samplers) {
            sampler.flush(board.mode());
        }
    }

    @Override
    public void observe(Path path) {
        steps++;
        meters.add(path);
        examiner.observe(path);
        for (Probe watch : watches) {
            watch.observe(path);
        }
        for (Sampler sampler : samplers) {
            sampler.observe(path);
        }
    }

    void add(Sampler sampler) {
        samplers = Arrays.copyOf(samplers, samplers.length + 1);
        samplers[samplers.length - 1] = sampler;
    }

    void add(Probe watch) {
        watches = Arrays.copyOf(watches, watches.length + 1);
        watches[watches.length - 1] = watch;
    }

    Statistics statistics(long logged) {
        return new Statistics(steps, events, logged, board.modesBuilt());
    }

    /** Carries the counts and findings on from the engine of another version of the scene. */
    void succeed(Engine other) {
        steps = other.steps;
        events = other.events;
        examiner.load(other.examiner.save(), board.mode());
    }

    Saved save() {
        return new Saved(state.copy(), board.save(), solver, stepper.save(), examiner.save(), steps, events);
    }

    void load(Saved saved) {
        state.load(saved.state());
        board.load(saved.slack());
        stepper.load(saved.solver() == solver ? saved.pace() : freshPace);
        examiner.load(saved.findings(), board.mode());
        steps = saved.steps();
        events = saved.events();
        chatterSince = state.tick;
        chatterCount = 0;
        for (Sampler sampler : samplers) {
            sampler.rewind();
        }
    }
}
