package org.pushrod.core;

/** The whole state of a simulation at one moment. Immutable. Only Pushrod implements this interface. */
public interface Snapshot {
    /** When it was taken, in simulated seconds. */
    double time();
}
