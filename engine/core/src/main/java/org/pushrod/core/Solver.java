package org.pushrod.core;

/** The method that advances a simulation. */
public enum Solver {
    /** Matrix exponentials between events. The default, and the fast one. */
    EXACT,
    /** Dormand-Prince 8(5,3) from Hipparchus: a general method to check the other against. */
    DP853
}
