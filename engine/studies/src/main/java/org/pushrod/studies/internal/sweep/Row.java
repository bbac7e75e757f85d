package org.pushrod.studies.internal.sweep;

import org.pushrod.studies.internal.trial.Outcome;

/**
 * One run of a sweep.
 *
 * @param run its number, from 0
 * @param values one for each axis
 */
@SuppressWarnings("ArrayRecordComponent") // Millions are made, and nobody writes to them.
public record Row(long run, double[] values, Outcome outcome) {}
