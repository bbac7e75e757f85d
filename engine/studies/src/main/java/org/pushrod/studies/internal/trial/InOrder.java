package org.pushrod.studies.internal.trial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * Hands out numbered jobs in batches and delivers their results in order of number. Only a fixed number of batches
 * exist at once, so memory does not grow with the number of jobs.
 *
 * @param window how many batches may be under way or waiting for their turn
 * @param seconds how long the whole window should take: batches grow until handing them out costs little
 * @param least the smallest batch that keeps the workers busy; it may change as workers come and go
 * @param most the largest batch
 */
public record InOrder(int window, double seconds, IntSupplier least, int most) {
    /** Starts the jobs from {@code first} on. */
    @FunctionalInterface
    public interface Batches<T> {
        Future<List<T>> start(long first, int count);
    }

    /** Runs the jobs from {@code from} up to but not including {@code to}. The sink is called on this thread. */
    public <T> void run(long from, long to, Batches<T> batches, Consumer<List<T>> sink) {
        var pending = new ArrayDeque<Future<List<T>>>();
        long began = System.nanoTime();
        long next = from;
        long done = 0;
        try {
            while (next < to || !pending.isEmpty()) {
                while (next < to && pending.size() < window) {
                    double rate = done / Math.max(1e-9 * (System.nanoTime() - began), 1e-6);
                    // Batches shrink near the end, so that all workers finish together.
                    double size = Math.min(rate * seconds, (double) (to - next)) / window;
                    int count = (int) Math.min((double) (to - next), Math.max(least.getAsInt(), Math.min(size, most)));
                    pending.add(batches.start(next, count));
                    next += count;
                }
                List<T> results = await(pending.remove());
                done += results.size();
                sink.accept(results);
            }
        } finally {
            pending.forEach(batch -> batch.cancel(true));
        }
    }

    /** All results as one list, for a few jobs. */
    public <T> List<T> collect(int count, Batches<T> batches) {
        var all = new ArrayList<T>(count);
        run(0, count, batches, all::addAll);
        return all;
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw new IllegalStateException(String.valueOf(e.getCause()), e);
        }
    }
}
