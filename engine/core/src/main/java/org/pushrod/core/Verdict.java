package org.pushrod.core;

/**
 * The outcome of one check.
 *
 * @param name the check's name, or an empty string
 * @param signal the signal that it reads
 * @param value what it took, in SI units; NaN if the level was never reached or the window has not ended
 * @param unit the SI unit of the value
 * @param decided whether the run has gone far enough to know
 * @param passed whether the outcome is the one that the scene asks for; true for an expected failure that failed
 * @param expectedToFail whether the scene marks this check with {@code expect: fail}
 */
public record Verdict(
        String name,
        String signal,
        double value,
        String unit,
        boolean decided,
        boolean passed,
        boolean expectedToFail) {}
