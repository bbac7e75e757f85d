package org.pushrod.studies.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;

/** Threads that run numbered jobs. Results come in order of number, however many threads there are. */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;
    private final InOrder order;

    public Workers(int threads) {
        pool = Executors.newFixedThreadPool(threads, job -> {
            var thread = new Thread(job, "pushrod-study");
            thread.setDaemon(true);
            return thread;
        });
        order = new InOrder(8 * threads, 0.2, () -> 1, 256);
    }

    /** Runs the jobs from {@code from} up to but not including {@code to}, and passes on batches of results. */
    public <T> void stream(long from, long to, LongFunction<T> job, Consumer<List<T>> sink) {
        order.run(from, to, batches(job), sink);
    }

    public <T> List<T> map(int count, IntFunction<T> job) {
        return order.collect(count, batches(index -> job.apply((int) index)));
    }

    private <T> InOrder.Batches<T> batches(LongFunction<T> job) {
        return (first, count) -> pool.submit(() -> {
            var results = new ArrayList<T>(count);
            for (int i = 0; i < count && !Thread.currentThread().isInterrupted(); i++) {
                results.add(job.apply(first + i));
            }
            return results;
        });
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
