package org.pushrod.core.internal.solver;

/** Advances the state within one mode. */
public interface Stepper {
    /** Moves on to the limit, or to just past the first broken guard; says whether it met one. */
    boolean advance(long limit);

    /** Is told that the state has jumped, and whether the mode changed with it. */
    void jumped(boolean newMode);

    /** What the stepper has learnt about its step size. A replay needs it to give the same bits. */
    long[] save();

    void load(long[] saved);
}
