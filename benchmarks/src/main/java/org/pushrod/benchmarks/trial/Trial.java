package org.pushrod.benchmarks.trial;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.pushrod.core.Solver;

/** One solver at one setting on one workload. */
public interface Trial {
    /** The error of a run that did not finish. */
    double FAILED = 1e99;

    /** Runs and records from time 0, and gives the error as a multiple of the bound. */
    double run();

    /** Of the last run. */
    long steps();

    /** Of the last run. */
    long events();

    /** Runs, and throws if the answer is outside the bound. */
    default double runChecked() {
        double error = run();
        if (!(error <= 1)) {
            throw new IllegalStateException("a timed run missed its bound by a factor of " + error);
        }
        return error;
    }

    /** Trials by tolerance, for {@code exact}, {@code dp853} or {@code hipparchus}. Only the last takes the figures. */
    static DoubleFunction<Trial> of(String solver, String file, double reference, double bound) {
        if (solver.equals("hipparchus")) {
            return tolerance -> new HipparchusTrial(tolerance, reference, bound);
        }
        Workload workload = Workload.load(file);
        return tolerance -> new SceneTrial(workload, Solver.valueOf(solver.toUpperCase(Locale.ROOT)), tolerance);
    }
}
