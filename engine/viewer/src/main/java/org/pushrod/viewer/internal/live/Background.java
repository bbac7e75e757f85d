package org.pushrod.viewer.internal.live;

import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The thread that runs sweeps. It always works on the first unfinished one of the latest list. */
public final class Background implements AutoCloseable {
    private final Thread thread = new Thread(this::work, "pushrod-preview");
    private volatile List<Sweep> wanted = List.of();

    public Background() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Replaces the list, most urgent first. */
    public void want(List<Sweep> sweeps) {
        if (!sweeps.equals(wanted)) {
            wanted = sweeps;
            LockSupport.unpark(thread);
        }
    }

    @SuppressWarnings("ReferenceEquality") // A new list is a new object.
    private void work() {
        while (!thread.isInterrupted()) {
            List<Sweep> list = wanted;
            list.stream()
                    .filter(sweep -> !sweep.done())
                    .findFirst()
                    .ifPresentOrElse(
                            sweep -> sweep.work(() -> wanted != list || thread.isInterrupted()), LockSupport::park);
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
