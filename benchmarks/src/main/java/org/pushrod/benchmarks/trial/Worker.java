package org.pushrod.benchmarks.trial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.exception.MathRuntimeException;
import org.pushrod.core.SimulationException;

/**
 * Tries settings in a process of its own: {@code SOLVER SCENE REFERENCE BOUND SECONDS VARIANT SETTING...}. The C peers
 * take the same from REFERENCE on. Each setting is run for SECONDS, and once at least. It prints the setting, the worst
 * error over the bound, the first and the median time, the steps and the events. It stops at the third miss.
 */
public final class Worker {
    private static final int MOST_MISSES = 3;

    private Worker() {}

    public static void main(String[] arguments) {
        DoubleFunction<Trial> trials = Trial.of(
                arguments[0], arguments[1], Double.parseDouble(arguments[2]), Double.parseDouble(arguments[3]));
        double seconds = Double.parseDouble(arguments[4]);
        if (seconds > 0 && arguments.length > 7) {
            // A scan compares its settings, so the first of them must not run cold.
            Warming.untilCompiled(1, trials.apply(1e-6)::run);
        }
        int misses = 0;
        for (int k = 6; k < arguments.length && misses < MOST_MISSES; k++) {
            try {
                misses += attempt(trials, arguments[k], seconds) <= 1 ? 0 : 1;
            } catch (SimulationException | MathRuntimeException gaveUp) {
                System.out.println(arguments[k] + " " + Trial.FAILED + " 0 0 0 0");
                misses++;
            }
        }
    }

    private static double attempt(DoubleFunction<Trial> trials, String setting, double seconds) {
        List<Double> times = new ArrayList<>();
        long begun = System.nanoTime();
        Trial trial = trials.apply(Double.parseDouble(setting));
        double worst = 0;
        long start = begun;
        do {
            double error = trial.run();
            worst = Math.max(worst, error < Trial.FAILED ? error : Trial.FAILED);
            long end = System.nanoTime();
            times.add((end - start) * 1e-9);
            start = end;
        } while (start - begun < seconds * 1e9);
        double first = times.get(0);
        Collections.sort(times);
        System.out.println(setting + " " + worst + " " + first + " " + times.get((times.size() - 1) / 2) + " "
                + trial.steps() + " " + trial.events());
        return worst;
    }
}
