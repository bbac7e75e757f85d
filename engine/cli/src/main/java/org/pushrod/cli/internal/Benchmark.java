package org.pushrod.cli.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Options;
import org.pushrod.core.Recorder;
import org.pushrod.core.Result;
import org.pushrod.core.Signal;
import org.pushrod.core.Simulation;
import org.pushrod.core.SimulationException;
import org.pushrod.core.Solver;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.spec.CheckSpec;
import org.pushrod.core.internal.units.Units;

/** Times solvers on one scene, each recording one signal every millisecond, with energy and ratings off. */
final class Benchmark {
    static final double INTERVAL = 1e-3;
    private static final double TIGHT = 1e-12;
    private static final double WARM_UP_SECONDS = 2;
    private static final double TIMED_SECONDS = 1;
    private static final int LEAST_RUNS = 3;
    private static final int MOST_RUNS = 50_000;

    private final BoundScene scene;
    private final Signal signal;
    private final double patience;

    /**
     * One solver's figures. They are NaN if one run took longer than the patience.
     *
     * @param value the first check's value, or with no checks the signal's last
     */
    record Timing(
            Solver solver, double tolerance, double seconds, int runs, long steps, double value, boolean passed) {}

    /** Takes the seconds after which one run is given up. */
    Benchmark(BoundScene scene, double patience) {
        this.scene = scene;
        this.patience = patience;
        this.signal = scene.signal(
                scene.checks().isEmpty()
                        ? scene.machine()
                                        .bodies()
                                        .get(scene.machine().bodies().size() - 1)
                                        .name() + ".position"
                        : scene.checks().get(0).signal());
    }

    Signal signal() {
        return signal;
    }

    /** The unit of each timing's value. */
    String unit() {
        boolean timed = !scene.checks().isEmpty() && scene.checks().get(0).take() == CheckSpec.Take.TIME;
        return timed ? "s" : Units.difference(signal.unit());
    }

    /** One run from nothing, the making of the simulation included. */
    Timing once(Solver solver, double tolerance) {
        long start = System.nanoTime();
        Trial trial = new Trial(solver, tolerance);
        return trial.timing(Double.isNaN(trial.run()) ? Double.NaN : (System.nanoTime() - start) / 1e9, 1);
    }

    /** The run to measure errors against: dp853 at a tight tolerance, or exact if dp853 is too slow. */
    Timing reference(boolean general) {
        Timing timing = once(general ? Solver.DP853 : Solver.EXACT, TIGHT);
        return general && Double.isNaN(timing.seconds()) ? reference(false) : timing;
    }

    /** The loosest power of ten at which dp853 meets the checks; the default if there are none to meet. */
    double loosestTolerance(boolean checksHold) {
        for (int digits = 2; digits <= 12 && checksHold && !scene.checks().isEmpty(); digits++) {
            double tolerance = Double.parseDouble("1e-" + digits);
            try {
                if (once(Solver.DP853, tolerance).passed()) {
                    return tolerance;
                }
            } catch (SimulationException tooLoose) {
                // The next tolerance is tighter.
            }
        }
        return Options.defaults().tolerance();
    }

    /** The median of reruns, once the code is compiled and the modes are cached. */
    Timing warm(Solver solver, double tolerance) {
        Trial trial = new Trial(solver, tolerance);
        double[] times = repeat(trial, WARM_UP_SECONDS, 1);
        if (!Double.isNaN(times[times.length - 1])) {
            times = repeat(trial, TIMED_SECONDS, LEAST_RUNS);
        }
        return trial.timing(times[times.length / 2], times.length);
    }

    /** The sorted times of runs that fill some seconds. It stops at a run that was given up. */
    private static double[] repeat(Trial trial, double seconds, int least) {
        DoubleStream.Builder times = DoubleStream.builder();
        double spent = 0;
        for (int runs = 0; !Double.isNaN(spent) && runs < MOST_RUNS && (spent < seconds || runs < least); runs++) {
            double time = trial.run();
            times.add(time);
            spent += time;
        }
        return times.build().sorted().toArray();
    }

    private static final class TooSlow extends RuntimeException {}

    /** A simulation that is run again and again. */
    private final class Trial implements Recorder {
        private final Options options;
        private final Simulation simulation;
        private final double[] samples = new double[1 << 14];
        private int count;
        private long deadline;
        private @Nullable Result result;

        Trial(Solver solver, double tolerance) {
            options = Options.defaults()
                    .withSolver(solver)
                    .withTolerance(tolerance)
                    .withEnergy(false)
                    .withRatings(false);
            simulation = Simulation.of(scene, options);
            simulation.record(List.of(signal.name()), INTERVAL, this);
        }

        @Override
        public void sample(double time, double[] values) {
            samples[count++ & (samples.length - 1)] = values[0];
            if ((count & 127) == 0 && System.nanoTime() > deadline) {
                throw new TooSlow();
            }
        }

        /** The seconds that a run takes, or NaN if it was given up. */
        double run() {
            long start = System.nanoTime();
            deadline = start + (long) (patience * 1e9);
            try {
                simulation.reset();
                result = simulation.run();
            } catch (TooSlow e) {
                result = null;
                return Double.NaN;
            }
            return (System.nanoTime() - start) / 1e9;
        }

        Timing timing(double seconds, int runs) {
            if (result == null) {
                return new Timing(options.solver(), options.tolerance(), Double.NaN, 0, 0, Double.NaN, false);
            }
            double value = result.checks().isEmpty()
                    ? simulation.read(signal.name())
                    : result.checks().get(0).value();
            long steps = simulation.statistics().steps();
            return new Timing(options.solver(), options.tolerance(), seconds, runs, steps, value, result.passed());
        }
    }
}
