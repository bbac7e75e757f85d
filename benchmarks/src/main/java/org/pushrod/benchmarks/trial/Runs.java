package org.pushrod.benchmarks.trial;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.pushrod.core.Scene;
import org.pushrod.core.Solver;

/** The JMH benchmarks. One operation is one whole run, with its answer checked. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Runs {
    private static final double CLUTCH_TORQUE = 93.52e-3;

    @Param("benchmarks/scenes/jam-cycle.yaml")
    public String scene;

    @Param("exact")
    public String solver;

    @Param("1e-9")
    public double tolerance;

    /** The longest wait for the JIT, in seconds. */
    @Param("10")
    public double warming;

    private Workload workload;
    private Trial trial;
    private double[] recording;
    private int changes;

    @Setup
    public void load(BenchmarkParams benchmark) {
        workload = Workload.load(scene);
        trial = Trial.of(solver, scene, workload.reference(), workload.bound()).apply(tolerance);
        recording = new double[workload.samples()];
        Warming.untilCompiled(warming, benchmark.getBenchmark().endsWith(".changed") ? this::changed : this::rerun);
    }

    /** Back to time 0 and through again. */
    @Benchmark
    public double rerun() {
        return trial.runChecked();
    }

    /** Jam-cycle with a new clutch torque each time, so near the old one that the reference value still holds. */
    @Benchmark
    public double changed() {
        Scene changed = workload.scene().with("clutch.torque", CLUTCH_TORQUE * (1 + 1e-13 * ++changes));
        return new SceneTrial(new Workload(changed, workload.checks()), Solver.EXACT, tolerance, recording)
                .runChecked();
    }
}
