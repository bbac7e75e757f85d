package org.pushrod.studies.internal.sizing.conveyor;

import org.pushrod.core.internal.bind.CatalogEntry;

/** A catalogue induction motor and its Kloss curve. */
record InductionMotor(
        CatalogEntry entry, double power, double speed, double synchronous, double breakdownRatio, double inertia) {
    static String[] columns() {
        return new String[] {"frequency", "pole_pairs", "rated_power", "rated_speed", "breakdown_ratio", "inertia"};
    }

    static InductionMotor of(CatalogEntry entry) {
        return new InductionMotor(
                entry,
                entry.number("rated_power", "W"),
                entry.number("rated_speed", "rad/s"),
                2 * Math.PI * entry.number("frequency", "Hz") / entry.number("pole_pairs", "1"),
                entry.number("breakdown_ratio", "1"),
                entry.number("inertia", "kg*m^2"));
    }

    double breakdownTorque() {
        return breakdownRatio * power / speed;
    }

    double breakdownSlip() {
        return (1 - speed / synchronous) * (breakdownRatio + Math.sqrt(breakdownRatio * breakdownRatio - 1));
    }

    double torque(double atSpeed) {
        double z = (1 - atSpeed / synchronous) / breakdownSlip();
        return breakdownTorque() * 2 * z / (1 + z * z);
    }

    /** The steady speed under a torque; past the breakdown torque, the speed of breakdown. */
    double speedUnder(double torque) {
        double reserve = Math.max(1, breakdownTorque() / torque);
        return synchronous * (1 - breakdownSlip() / (reserve + Math.sqrt(reserve * reserve - 1)));
    }
}
