package org.pushrod.viewer.internal.drive;

/** A screw's thread, in metres and radians. */
public record ThreadSize(double lead, double pitchDiameter, double angle) {
    public static ThreadSize of(Part screw) {
        double lead = screw.number("lead", 0.0008);
        return new ThreadSize(lead, screw.number("pitch_diameter", 0.00448), screw.number("thread_angle", Math.PI / 3));
    }

    /** A scene gives only the lead. One that is steep for its diameter must come from several starts. */
    public int starts() {
        return (int) Math.max(1, Math.min(12, Math.ceil(lead / (0.36 * pitchDiameter))));
    }

    public double pitch() {
        return lead / starts();
    }
}
