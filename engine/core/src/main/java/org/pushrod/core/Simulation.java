package org.pushrod.core;

import java.util.List;
import org.pushrod.core.internal.run.Run;

/**
 * A scene in motion. Values are in SI units, with temperatures in degC. Use it from one thread at a time.
 *
 * <p>Only Pushrod implements this interface, and it may gain methods.
 */
public interface Simulation {
    /** Starts a scene at time 0 with the default options. */
    static Simulation of(Scene scene) {
        return of(scene, Options.defaults());
    }

    /** Starts a scene at time 0. */
    static Simulation of(Scene scene, Options options) {
        return new Run(scene, options);
    }

    /** The scene now in force. */
    Scene scene();

    /** Simulated seconds since the start. */
    double time();

    /**
     * Moves on by some seconds, past the scene's duration too.
     *
     * @throws SimulationException if the motion cannot be resolved
     */
    void advance(double seconds);

    /** Moves on to a time that is not in the past. */
    void advanceTo(double time);

    /** Moves on to the end of the scene and gives the verdicts. */
    Result run();

    /** The verdicts so far. */
    Result result();

    /**
     * A signal's present value, after any jump at this instant.
     *
     * @throws SceneException if the scene has no such signal
     */
    double read(String signal);

    /**
     * Holds an input, such as {@code motor.voltage}, at a value in place of what the scene gives it.
     *
     * @throws SceneException if the scene has no such input
     */
    void set(String input, double value);

    /** Gives an input back to the scene. */
    void release(String input);

    /**
     * Swaps in a changed scene and carries on from the present state. Bodies and parts are matched by name; new ones
     * start as at time 0. Held inputs, recordings and watches carry over where their names still exist.
     */
    void retune(Scene changed);

    /** Samples signals at each multiple of the interval from now on. Recording never changes the motion. */
    void record(List<String> signals, double interval, Recorder recorder);

    /** Follows the true extremes of a signal from now on. */
    Extremes watch(String signal);

    /** The event log, oldest first. */
    List<Event> events();

    /**
     * The energy account.
     *
     * @throws IllegalStateException if the options turned it off
     */
    EnergyAccount energy();

    /** Counts of steps and events. */
    Statistics statistics();

    /** Copies the state. */
    Snapshot snapshot();

    /**
     * Goes back, or forward, to a snapshot, and to the scene that was in force then. The same calls then give the
     * same bits. The snapshot may come from another simulation, even one with another solver.
     */
    void restore(Snapshot snapshot);

    /** Goes back to time 0 of the present scene. Cached modes, recordings and watches stay. */
    void reset();
}
