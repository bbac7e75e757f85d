package org.pushrod.cli.internal;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;

/** Shows how many runs are done: redrawn in place on a terminal, and as a line for each tenth in a log. */
final class ProgressBar implements LongConsumer, AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final long total;
    private final boolean terminal = onTerminal();
    private final long began = System.nanoTime();
    private long kept = -1;
    private long drawnAt = began;
    private long drawnRuns;
    private boolean lineOpen;

    ProgressBar(PrintWriter err, long total) {
        this.err = err;
        this.total = total;
    }

    /** The first call tells how many runs an earlier sweep had done. */
    @Override
    public void accept(long done) {
        if (kept < 0) {
            kept = done;
            drawnRuns = done;
            if (done > 0) {
                err.println("Resuming: " + done + " of " + total + " rows are there.");
            }
            return;
        }
        long now = System.nanoTime();
        double idle = 1e-9 * (now - drawnAt);
        if (done == total || (terminal ? idle > 0.1 : idle > 1 && 10 * done / total > 10 * drawnRuns / total)) {
            drawnAt = now;
            drawnRuns = done;
            draw(done, 1e-9 * (now - began));
        }
    }

    // From Java 22 there may be a console without a terminal; isTerminal, which came with it, tells.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    private void draw(long done, double seconds) {
        int filled = (int) (WIDTH * done / total);
        double rate = (done - kept) / seconds;
        String time = done == total
                ? String.format(Locale.ROOT, "in %.1f s", seconds)
                : String.format(Locale.ROOT, "%.0f s left", (total - done) / rate);
        String line =
                "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + "/" + total + " runs, " + time;
        err.print(terminal ? "\r" + line + "    " : line + System.lineSeparator());
        err.flush();
        lineOpen = terminal;
    }

    @Override
    public void close() {
        if (lineOpen) {
            err.println();
        }
    }
}
