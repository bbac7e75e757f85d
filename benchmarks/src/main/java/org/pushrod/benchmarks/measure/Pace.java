package org.pushrod.benchmarks.measure;

/** How long each measurement takes. */
public enum Pace {
    /** For the published figures. */
    FULL,
    /** Each thing once, at one setting, to see that it works. Its times mean nothing. */
    ONCE;

    /** A length of time in the full run; none otherwise. */
    double seconds(double full) {
        return this == FULL ? full : 0;
    }

    /** How often the things that are compared take turns. An odd number, so that one round is the median. */
    int rounds() {
        return repeats(3);
    }

    /** A number of repeats in the full run; one otherwise. */
    int repeats(int full) {
        return this == FULL ? full : 1;
    }
}
