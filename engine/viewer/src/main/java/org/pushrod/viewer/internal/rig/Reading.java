package org.pushrod.viewer.internal.rig;

import org.pushrod.viewer.internal.drive.Frame;

/** A number that follows from the simulated state: an angle, a distance, a glow. */
@FunctionalInterface
public interface Reading {
    Reading ZERO = frame -> 0;

    double of(Frame frame);

    static Reading position(String body) {
        String signal = body + ".position";
        return frame -> frame.get(signal);
    }

    default Reading times(double factor) {
        return frame -> factor * of(frame);
    }
}
