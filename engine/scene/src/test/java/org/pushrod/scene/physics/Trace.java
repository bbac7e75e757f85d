package org.pushrod.scene.physics;

import java.util.ArrayList;
import java.util.List;
import org.pushrod.core.Options;
import org.pushrod.core.Simulation;

/** The position and speed of each body at even times. */
final class Trace {
    static final int SAMPLES = 50;

    /** No body's motion is judged on a finer scale than this share of what is typical of it. */
    private static final double FLOOR = 1e-2;

    private final Drivetrain train;
    private final List<double[]> rows = new ArrayList<>();

    Trace(Drivetrain train) {
        this.train = train;
    }

    /** Runs a variant of a drivetrain, and keeps the bodies in the order of the original. */
    static Trace of(Drivetrain original, Drivetrain variant, Options options, int sign) {
        Simulation simulation =
                Simulation.of(variant.scene(), options.withEnergy(false).withRatings(false));
        Trace trace = new Trace(original).recording(simulation, sign);
        simulation.run();
        return trace;
    }

    Trace recording(Simulation simulation, int sign) {
        simulation.record(signals(train), train.duration() / SAMPLES, (time, values) -> add(values, sign));
        return this;
    }

    static List<String> signals(Drivetrain train) {
        List<String> signals = new ArrayList<>();
        train.bodies().forEach(body -> signals.addAll(List.of(body.name + ".position", body.name + ".speed")));
        return signals;
    }

    void add(double[] values, int sign) {
        double[] row = new double[values.length];
        for (int k = 0; k < row.length; k++) {
            row[k] = sign * values[k];
        }
        rows.add(row);
    }

    /** The largest difference in any signal, as a share of the largest value of that signal. */
    double distance(Trace other) {
        if (rows.size() != SAMPLES + 1 || other.rows.size() != SAMPLES + 1) {
            throw new AssertionError("samples are missing: " + rows.size() + " and " + other.rows.size());
        }
        double worst = 0;
        for (int k = 0; k < rows.get(0).length; k++) {
            double scale = FLOOR * Math.abs(train.bodies().get(k / 2).pace) * (k % 2 == 0 ? 0.1 : 1);
            double apart = 0;
            for (int n = 0; n < rows.size(); n++) {
                scale = Math.max(scale, Math.abs(rows.get(n)[k]));
                apart = Math.max(apart, Math.abs(rows.get(n)[k] - other.rows.get(n)[k]));
            }
            worst = Math.max(worst, apart / scale);
        }
        return worst;
    }

    double[] row(int sample) {
        return rows.get(sample);
    }
}
