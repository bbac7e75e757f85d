package org.pushrod.viewer.internal.drive;

import org.pushrod.core.internal.spec.Values;

/** How brightly a part glows, from 0 to 1. */
public final class Heat {
    private Heat() {}

    /** A winding's rise above ambient, as a share of the rise to its limit. */
    public static double ofMotor(Drive drive, Part motor, Frame frame) {
        if (!motor.values().has("thermal")) {
            return 0;
        }
        Values thermal = motor.values().group("thermal");
        return share(drive, frame.get(motor.name(), "winding_temperature"), thermal.number("max_temperature", 125));
    }

    /**
     * A rubbing part's temperature where the scene models it, and a dull glow for the share of the motors' power that
     * it is turning into heat now.
     */
    public static double ofFriction(Drive drive, Part part, Frame frame) {
        double rubbing = Math.abs(frame.effort(part.name()) * frame.get(part.name(), "slip"));
        double supplied = rubbing;
        for (Part motor : drive.motors()) {
            supplied = Math.max(supplied, frame.get(motor.name(), "power"));
        }
        double hot = frame.has(part.name(), "temperature")
                ? share(drive, frame.get(part.name(), "temperature"), part.number("max_temperature", 150))
                : 0;
        return Math.max(hot, supplied > 0 ? 0.5 * rubbing / supplied : 0);
    }

    private static double share(Drive drive, double temperature, double limit) {
        return Math.max(0, Math.min(1, (temperature - drive.ambient()) / Math.max(1, limit - drive.ambient())));
    }
}
