package org.pushrod.core;

/**
 * The work done since time 0.
 *
 * @param steps accepted steps
 * @param events changes of mode, silent ones included
 * @param logged events worth telling; {@link Simulation#events()} keeps the first 10,000
 * @param modes sets of equations built since the simulation was made
 */
public record Statistics(long steps, long events, long logged, long modes) {}
