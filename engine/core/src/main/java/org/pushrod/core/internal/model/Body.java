package org.pushrod.core.internal.model;

import org.pushrod.core.internal.math.Row;

/** A body that turns or slides. Ground has index -1, and its rows are zero. */
public record Body(String name, int index, boolean slides, int positionSlot, int speedSlot, Row position, Row speed) {
    public static final Body GROUND = new Body("ground", -1, false, -1, -1, Row.ZERO, Row.ZERO);

    public boolean isGround() {
        return index < 0;
    }

    /** {@code force} or {@code torque}. */
    public String effortName() {
        return slides ? "force" : "torque";
    }

    public String effortUnit() {
        return slides ? "N" : "Nm";
    }

    public String positionUnit() {
        return slides ? "m" : "rad";
    }

    public String speedUnit() {
        return slides ? "m/s" : "rad/s";
    }
}
