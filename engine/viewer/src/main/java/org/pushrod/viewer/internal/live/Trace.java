package org.pushrod.viewer.internal.live;

import java.util.List;

/**
 * Signals over a window of time, in equal bins. Each bin has the true least and greatest value within it, so no spike
 * is lost. One thread fills it in order while another reads what is there.
 */
public final class Trace {
    private final List<String> signals;
    private final double from;
    private final double step;
    private final double[][] low;
    private final double[][] high;
    private final double[][] last;
    private volatile int size;

    /** Bin 0 is the instant {@code from}; bin k ends at {@code from + k step}. */
    public Trace(List<String> signals, double from, double step, int bins) {
        this.signals = signals;
        this.from = from;
        this.step = step;
        low = new double[signals.size()][bins];
        high = new double[signals.size()][bins];
        last = new double[signals.size()][bins];
    }

    /** Sets one signal of the bin that is being filled. */
    public void put(int signal, double least, double greatest, double atEnd) {
        low[signal][size] = Math.min(least, atEnd);
        high[signal][size] = Math.max(greatest, atEnd);
        last[signal][size] = atEnd;
    }

    /** Shows the bin that was being filled. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only one thread writes.
    public void next() {
        size++;
    }

    public int size() {
        return size;
    }

    /** A signal's index, or -1. */
    public int indexOf(String signal) {
        return signals.indexOf(signal);
    }

    public double time(int bin) {
        return from + bin * step;
    }

    /** The bin whose end is nearest to a time; it may lie outside the trace. */
    public int binAt(double time) {
        return (int) Math.round((time - from) / step);
    }

    public double low(int signal, int bin) {
        return low[signal][bin];
    }

    public double high(int signal, int bin) {
        return high[signal][bin];
    }

    public double last(int signal, int bin) {
        return last[signal][bin];
    }
}
