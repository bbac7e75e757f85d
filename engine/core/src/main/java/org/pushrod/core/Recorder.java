package org.pushrod.core;

/** Receives samples as a simulation makes them. */
@FunctionalInterface
public interface Recorder {
    /**
     * Takes one sample. It must not call back into the simulation.
     *
     * @param time in seconds
     * @param values one for each recorded signal; the array is used again for the next sample
     */
    void sample(double time, double[] values);
}
