package org.pushrod.studies.internal.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class InOrderTest {
    @Test
    void aMillionJobsComeInOrderWithOnlyAWindowOfThemStarted() {
        var started = new AtomicLong(5);
        var next = new AtomicLong(5);
        new InOrder(4, 10, () -> 1, 100)
                .run(
                        5,
                        1_000_000,
                        (first, count) -> {
                            assertTrue(started.addAndGet(count) - next.get() <= 4 * 100);
                            return CompletableFuture.completedFuture(LongStream.range(first, first + count)
                                    .boxed()
                                    .toList());
                        },
                        batch -> batch.forEach(job -> assertEquals(next.getAndIncrement(), job)));
        assertEquals(1_000_000, next.get());
    }

    @Test
    void aJobThatEndsLateKeepsItsPlace() {
        var secondDone = new CompletableFuture<Boolean>();
        try (var workers = new Workers(2)) {
            List<String> results =
                    workers.map(2, i -> i == 0 ? "first " + secondDone.join() : "second " + secondDone.complete(true));
            assertEquals(List.of("first true", "second true"), results);
        }
    }

    @Test
    void aJobsFailureReachesTheCaller() {
        try (var workers = new Workers(2)) {
            assertThrows(ArithmeticException.class, () -> workers.map(9, i -> 1 / (i - 4)));
        }
    }
}
