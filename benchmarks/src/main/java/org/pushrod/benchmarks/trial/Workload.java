package org.pushrod.benchmarks.trial;

import java.nio.file.Path;
import java.util.List;
import org.pushrod.core.Scene;
import org.pushrod.core.internal.run.CompiledScene;
import org.pushrod.core.internal.spec.CheckSpec;
import org.pushrod.scene.Scenes;

/** A scene whose checks, all on one signal, give the reference values and the error bound. */
public record Workload(Scene scene, List<CheckSpec> checks) {
    /** Between samples, in seconds. */
    public static final double INTERVAL = 1e-3;

    public static Workload load(String file) {
        Scene scene = Scenes.load(Path.of(file));
        List<CheckSpec> checks = ((CompiledScene) scene).checks();
        boolean usable = !checks.isEmpty()
                && checks.stream()
                        .allMatch(check -> check.take() == CheckSpec.Take.FINAL
                                && check.signal().equals(checks.get(0).signal())
                                && check.high() > check.equals());
        if (!usable) {
            throw new IllegalArgumentException(
                    file + ": a workload needs checks that take one signal's final value, with equals and within");
        }
        return new Workload(scene, checks);
    }

    public String signal() {
        return checks.get(0).signal();
    }

    /** The reference value of the last check. */
    public double reference() {
        return checks.get(checks.size() - 1).equals();
    }

    /** The bound of the last check. */
    public double bound() {
        return checks.get(checks.size() - 1).high() - reference();
    }

    /** If so, the tolerance does nothing to the exact solver. */
    public boolean linear() {
        return ((CompiledScene) scene).model().products().isEmpty();
    }

    public int samples() {
        return (int) Math.round(scene.duration() / INTERVAL) + 1;
    }

    /** The worst error of a recording, as a multiple of the bound. */
    double error(double[] recording) {
        double worst = 0;
        for (CheckSpec check : checks) {
            double value = recording[(int) Math.round(check.to() / INTERVAL)];
            worst = Math.max(worst, Math.abs(value - check.equals()) / (check.high() - check.equals()));
        }
        return worst;
    }
}
