package org.pushrod.studies.internal.sweep;

import java.util.List;
import java.util.function.Consumer;
import org.pushrod.studies.internal.trial.Outcome;
import org.pushrod.studies.internal.trial.Workers;

/** Where a sweep's runs are made. */
@FunctionalInterface
public interface Runner {
    /** Makes the runs from {@code first} to the last, and passes them on in order, on the calling thread. */
    void run(Sweep sweep, long first, Consumer<List<Outcome>> sink);

    static Runner threads(int count) {
        return (sweep, first, sink) -> {
            try (var workers = new Workers(count)) {
                workers.stream(first, sweep.plan().runs(), sweep::outcome, sink);
            }
        };
    }

    /** The runs cannot go on, through no fault of the scene. The rows so far stay valid. */
    final class Lost extends RuntimeException {
        public Lost(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** A service that makes runs on other machines. The Spark module provides it. */
    interface Cluster {
        Runner at(String master);
    }
}
