package org.pushrod.core;

import java.util.Locale;

/** The simulation cannot go on. What was recorded until then stays valid. */
public final class SimulationException extends RuntimeException {
    private final double time;
    private final String part;

    /** Takes the simulated time in seconds, the part or body at fault, and the cause. */
    public SimulationException(double time, String part, String cause) {
        super(String.format(Locale.ROOT, "at %.6f s, %s: %s", time, part, cause));
        this.time = time;
        this.part = part;
    }

    /** When it stopped, in simulated seconds. */
    public double time() {
        return time;
    }

    /** The part or body at fault. */
    public String part() {
        return part;
    }
}
