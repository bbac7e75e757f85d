package org.pushrod.core.internal.units;

/** Powers of the base quantities. Angle is one of them, so that a ratio is never taken for radians. */
record Dimension(int mass, int length, int time, int current, int temperature, int angle) {
    static final Dimension NONE = new Dimension(0, 0, 0, 0, 0, 0);
    static final Dimension LENGTH = new Dimension(0, 1, 0, 0, 0, 0);
    static final Dimension RATE = new Dimension(0, 0, -1, 0, 0, 0);
    static final Dimension TORQUE = new Dimension(1, 2, -2, 0, 0, 0);

    Dimension times(Dimension other, int power) {
        return new Dimension(
                mass + power * other.mass,
                length + power * other.length,
                time + power * other.time,
                current + power * other.current,
                temperature + power * other.temperature,
                angle + power * other.angle);
    }

    boolean sameApartFromAngle(Dimension other) {
        return mass == other.mass
                && length == other.length
                && time == other.time
                && current == other.current
                && temperature == other.temperature;
    }

    boolean same(Dimension other) {
        return angle == other.angle && sameApartFromAngle(other);
    }
}
