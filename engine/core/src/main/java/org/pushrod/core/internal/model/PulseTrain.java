package org.pushrod.core.internal.model;

/** A switch that a clock turns on at the start of each period and off part of the way through, as PWM does. */
public interface PulseTrain {
    int clock();

    int toggle();

    long period();

    /** Whether each pulse will be like the present one until some other clock fires. */
    boolean steady(State state);
}
