package org.pushrod.benchmarks.trial;

import java.util.Arrays;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/** Jam-cycle on Hipparchus alone: equations written for the scene, and the library's own event detection. */
final class HipparchusTrial implements Trial {
    /** A guard ends its mode this far below zero, so that each new mode starts clear of its own guards. */
    private static final double SLACK = 1e-10;

    private static final int MOST_EVENTS = 100_000;

    private final DormandPrince853Integrator integrator;
    private final double[] recording = new double[10_001];
    private final double reference;
    private final double bound;
    private JamCycleEquations equations = new JamCycleEquations();
    private int samples;
    private long steps;
    private long events;

    private final class EndOfMode implements ODEEventDetector {
        private final BracketedUnivariateSolver<UnivariateFunction> solver =
                new BracketingNthOrderBrentSolver(0, 1e-10, 0, 5);

        @Override
        public double g(ODEStateAndDerivative state) {
            return equations.guard(state.getPrimaryState()) + SLACK;
        }

        /** Longer than any step, so that the guard is tested once a step. */
        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return (state, forward) -> 10;
        }

        @Override
        public int getMaxIterationCount() {
            return 200;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return solver;
        }

        @Override
        public ODEEventHandler getHandler() {
            return (state, detector, increasing) -> {
                events++;
                return Action.STOP;
            };
        }
    }

    HipparchusTrial(double tolerance, double reference, double bound) {
        this.reference = reference;
        this.bound = bound;
        double[] absolute = Arrays.stream(JamCycleEquations.scales())
                .map(scale -> scale * tolerance)
                .toArray();
        double[] relative = new double[absolute.length];
        Arrays.fill(relative, tolerance);
        integrator = new DormandPrince853Integrator(1e-14, 1, absolute, relative);
        integrator.addEventDetector(new EndOfMode());
        integrator.addStepHandler(this::sample);
    }

    private void sample(ODEStateInterpolator step) {
        steps++;
        while (samples * Workload.INTERVAL <= step.getCurrentState().getTime() + 1e-12) {
            recording[samples] = step.getInterpolatedState(samples * Workload.INTERVAL)
                    .getPrimaryState()[JamCycleEquations.POSITION];
            samples++;
        }
    }

    @Override
    public double run() {
        equations = new JamCycleEquations();
        samples = 0;
        steps = 0;
        events = 0;
        double[] y = new double[equations.getDimension()];
        double time = 0;
        for (int cycle = 0; cycle < 5; cycle++) {
            for (double end : new double[] {2 * cycle + 1.2, 2 * cycle + 2}) {
                equations.voltage = end < 2 * cycle + 2 ? 9 : -9;
                while (time < end - 1e-12 && events < MOST_EVENTS) {
                    equations.settle(y);
                    ODEState reached = integrator.integrate(equations, new ODEState(time, y), end);
                    time = reached.getTime();
                    y = reached.getPrimaryState();
                }
            }
        }
        return samples == recording.length ? Math.abs(recording[samples - 1] - reference) / bound : FAILED;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public long events() {
        return events;
    }
}
