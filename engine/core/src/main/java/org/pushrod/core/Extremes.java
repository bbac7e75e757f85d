package org.pushrod.core;

/** The true least and greatest value of a signal, between samples too, since the last {@link #clear()}. */
public interface Extremes {
    /** The least value, or positive infinity if no time has passed. */
    double min();

    /** The greatest value, or negative infinity if no time has passed. */
    double max();

    /** Starts afresh. */
    void clear();
}
