package org.pushrod.studies.internal.limit;

import org.pushrod.studies.internal.trial.Outcome;

/** One run of a limit search: the key's value in SI units, and how the scene ended. */
public record Probe(double value, Outcome outcome) {}
