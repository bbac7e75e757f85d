package org.pushrod.core.internal.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses the kernel. Vector code is many times slower than scalar code until it is compiled, and allocates until then.
 * So a process starts on the scalar kernel; once it has done enough work to gain, a background thread warms the vector
 * kernel and swaps it in. The results are the same bits either way.
 *
 * <p>The system property {@code pushrod.vector} set to {@code off} keeps the scalar kernel; {@code on} waits for the swap
 * after the first steps.
 */
public final class Kernels {
    private static final String CHOICE = System.getProperty("pushrod.vector", "auto");
    private static final long STEPS_WORTH_WARMING = 30_000;
    private static final long WARMING_NANOS = 30_000_000_000L;
    private static final long PAUSE_NANOS = 10_000_000;
    private static final Kernel SCALAR = new ScalarKernel();
    private static final AtomicBoolean decided = new AtomicBoolean(CHOICE.equals("off"));

    // Races on these two are harmless: a stale kernel gives the same bits, and a lost count only delays the swap.
    private static Kernel active = SCALAR;
    private static long steps;

    private Kernels() {}

    public static Kernel active() {
        return active;
    }

    public static Kernel scalar() {
        return SCALAR;
    }

    /** The vector kernel, if this JVM was started with its module. */
    public static Optional<Kernel> vector() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty(); // An incubating API may change; the scalar kernel always works.
        }
    }

    /** Counts steps towards the swap. */
    public static void worked(long more) {
        if (!decided.get()) {
            steps += more;
            if (CHOICE.equals("on") && decided.compareAndSet(false, true)) {
                vector().ifPresent(Kernels::warm);
            } else if (steps > STEPS_WORTH_WARMING && decided.compareAndSet(false, true)) {
                Thread warmer = new Thread(() -> vector().ifPresent(Kernels::warm), "pushrod-kernel-warmer");
                warmer.setDaemon(true);
                warmer.start();
            }
        }
    }

    private static void warm(Kernel vector) {
        long deadline = System.nanoTime() + WARMING_NANOS;
        // Against the best scalar time, since a thread that was set aside for a moment would lose to anything.
        long[] scalar = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE};
        for (int round = 0; System.nanoTime() < deadline; round++) {
            boolean faster = round > 3;
            for (int loop = 0; loop < scalar.length; loop++) {
                scalar[loop] = Math.min(scalar[loop], exercise(SCALAR, loop));
                faster &= exercise(vector, loop) < scalar[loop];
            }
            if (faster) {
                active = vector;
                return;
            }
            LockSupport.parkNanos(PAUSE_NANOS); // The compiler needs the core more than this loop does.
        }
    }

    /** Times one of the three loops through each of its branches, so that no later call undoes the compilation. */
    private static long exercise(Kernel kernel, int loop) {
        int[] columns = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
        int[] odd = {0, 1, 2};
        double[] ones = new double[1024];
        double[] out = new double[1024];
        double[] zeros = new double[1024];
        double[] below = new double[1024];
        Arrays.fill(ones, 1);
        Arrays.fill(below, -1);
        long start = System.nanoTime();
        for (int k = 0; k < 700; k++) {
            int rows = Kernel.PAD * (1 + k % 7);
            if (loop == 0) {
                kernel.multiply(ones, rows, columns, k % 17, ones, 0, k % 3, 1, out, 0);
            } else if (loop == 1) {
                kernel.multiplyBand(ones, k % 2 == 0 ? columns : odd, k % 8, ones, 0, 1, out, 0);
            } else {
                kernel.staysAbove(zeros, zeros, k % 5 == 0 ? below : ones, rows - Kernel.PAD, 1e-3);
            }
        }
        return System.nanoTime() - start;
    }
}
