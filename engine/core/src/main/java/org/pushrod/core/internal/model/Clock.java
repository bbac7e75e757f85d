package org.pushrod.core.internal.model;

/** Something that happens at known times. It sets its own next time in {@link State#due}. */
@FunctionalInterface
public interface Clock {
    /** Acts, and says whether it changed a slot. */
    boolean fire(State state);
}
