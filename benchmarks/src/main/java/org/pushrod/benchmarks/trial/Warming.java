package org.pushrod.benchmarks.trial;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/** Warms code until the JIT has done its work. A fixed time would favour whichever solver has less code to compile. */
final class Warming {
    private static final long WINDOW_NANOS = 1_000_000_000;
    private static final long QUIET_MILLIS = 25;

    private Warming() {}

    /** Repeats the work until a second goes by with next to no compiling, or the time is up. */
    static void untilCompiled(double mostSeconds, Runnable work) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long deadline = System.nanoTime() + (long) (mostSeconds * 1e9);
        while (System.nanoTime() < deadline) {
            long compiled = compiler.getTotalCompilationTime();
            long end = Math.min(deadline, System.nanoTime() + WINDOW_NANOS);
            while (System.nanoTime() < end) {
                work.run();
            }
            if (compiler.getTotalCompilationTime() - compiled < QUIET_MILLIS) {
                return;
            }
        }
    }
}
