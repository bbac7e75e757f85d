package org.pushrod.benchmarks.figures;

import java.util.Locale;

/** The ways in which a caller steps at 1 kHz. */
public enum Pacing {
    SLEEP("Real time, sleeping"),
    SPIN("Real time, spinning"),
    /** The caller sets the input before each step, so its changes cannot be foreseen. */
    DRIVEN("Real time, driven"),
    PLAIN("Default options");

    public final String title;

    Pacing(String title) {
        this.title = title;
    }

    /** The key of one of its figures. */
    public String key(String what) {
        return "latency." + name().toLowerCase(Locale.ROOT) + "." + what;
    }
}
