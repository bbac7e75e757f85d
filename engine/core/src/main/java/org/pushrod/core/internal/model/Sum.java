package org.pushrod.core.internal.model;

import java.util.List;

/** Something summed over time, into cells of {@link State#memory}. */
public sealed interface Sum {
    /** What an integral of a product means in the energy account. */
    enum Role {
        SUPPLIED,
        /** Never negative. */
        LOST,
        /** Lost, but for a share that is stored for a moment, in a model that cannot tell the two apart. */
        LOST_IN_THE_END,
        /** Not an energy. */
        NONE
    }

    /** The integral of effort times flow. */
    record Flow(String owner, Role role, Term effort, Term flow, int cell) implements Sum {}

    /** Any other function of some terms. */
    record Tally(List<Term> terms, Rule rule) implements Sum {}

    /** Takes one node of a quadrature. */
    @FunctionalInterface
    interface Rule {
        /** The weight is in seconds; it is 0 at the ends of a step, which serve to find peaks. */
        void add(double[] terms, double weight, double[] memory);
    }
}
