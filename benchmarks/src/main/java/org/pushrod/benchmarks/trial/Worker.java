package org.pushrod.benchmarks.trial;

import java.util.function.DoubleFunction;
import org.hipparchus.exception.MathRuntimeException;
import org.pushrod.core.SimulationException;

/**
 * Tries settings in a process of its own: {@code SOLVER SCENE REFERENCE BOUND SECONDS VARIANT SETTING...}. The C peers
 * take the same from REFERENCE on. Each setting is run for SECONDS, and once at least. It prints the setting, the worst
 * error over the bound, the first time, the warm time, the steps and the events. It stops at the third miss. The warm
 * time is the median in C, and the least here, where the compiler may still be at work.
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
        long begun = System.nanoTime();
        Trial trial = trials.apply(Double.parseDouble(setting));
        double worst = trial.run();
        double first = since(begun);
        double least = first;
        // A slow run is not repeated: building the solver is a small part of it.
        for (int reruns = 0; since(begun) < (reruns < 2 ? 3 : 1) * seconds; reruns++) {
            long start = System.nanoTime();
            worst = Math.max(worst, trial.run());
            least = Math.min(least, since(start));
        }
        worst = worst < Trial.FAILED ? worst : Trial.FAILED;
        System.out.println(
                setting + " " + worst + " " + first + " " + least + " " + trial.steps() + " " + trial.events());
        return worst;
    }

    private static double since(long nanos) {
        return (System.nanoTime() - nanos) * 1e-9;
    }
}
