package org.pushrod.benchmarks.trial;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.pushrod.core.Scene;
import org.pushrod.core.Simulation;

/**
 * Steps a scene at 1 kHz as a test rig would: {@code SCENE WARM_SECONDS PERIOD_NANOS}. It prints, in nanoseconds, each
 * step's compute time and lateness, first when sleeping between steps and then when spinning.
 */
public final class Pacer {
    private final Workload workload;
    private final double[] recording;
    private final long[] compute;
    private final long[] lateness;
    private long modes;

    private Pacer(Workload workload) {
        this.workload = workload;
        recording = new double[workload.samples()];
        compute = new long[recording.length - 1];
        lateness = new long[compute.length];
    }

    public static void main(String[] arguments) {
        Pacer pacer = new Pacer(Workload.load(arguments[0]));
        // Each measured run gets a scene that has never run, so that nothing can be cached for it.
        Scene sleeping = Workload.load(arguments[0]).scene();
        Scene spinning = Workload.load(arguments[0]).scene();
        long warm = System.nanoTime() + (long) (Double.parseDouble(arguments[1]) * 1e9);
        for (int k = 0; System.nanoTime() < warm; k++) {
            // Some warming runs wait too, or the first real wait would undo the compilation.
            pacer.pace(pacer.workload.scene(), k % 50 < 2 ? 3000 : 0, k % 2 == 0);
        }
        for (String waiting : new String[] {"sleep", "spin"}) {
            boolean sleep = waiting.equals("sleep");
            pacer.pace(sleep ? sleeping : spinning, Long.parseLong(arguments[2]), sleep);
            print(waiting + ".compute", pacer.compute);
            print(waiting + ".lateness", pacer.lateness);
        }
        print("modes", new long[] {pacer.modes});
    }

    private static void print(String name, long[] values) {
        System.out.println(
                name + " " + Arrays.stream(values).mapToObj(Long::toString).collect(Collectors.joining(" ")));
    }

    private void pace(Scene scene, long period, boolean sleep) {
        Simulation simulation = Simulation.of(scene);
        String signal = workload.signal();
        recording[0] = simulation.read(signal);
        long modesBefore = simulation.statistics().modes();
        long due = System.nanoTime();
        for (int k = 0; k < compute.length; k++) {
            due += period;
            long start = await(due, sleep);
            simulation.advance(Workload.INTERVAL);
            recording[k + 1] = simulation.read(signal);
            compute[k] = System.nanoTime() - start;
            lateness[k] = start - due;
        }
        modes = simulation.statistics().modes() - modesBefore;
        if (!(workload.error(recording) <= 1)) {
            throw new IllegalStateException("the paced run missed its bound");
        }
    }

    private static long await(long due, boolean sleep) {
        long now = System.nanoTime();
        for (; now < due; now = System.nanoTime()) {
            if (sleep) {
                LockSupport.parkNanos(due - now);
            }
        }
        return now;
    }
}
