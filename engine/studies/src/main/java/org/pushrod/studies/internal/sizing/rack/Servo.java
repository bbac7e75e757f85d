package org.pushrod.studies.internal.sizing.rack;

import org.pushrod.core.internal.bind.CatalogEntry;
import org.pushrod.studies.internal.sizing.design.Winding;

/**
 * A catalogue servo motor. Currents and voltages are rms values of one phase.
 *
 * @param stallTorque what it gives for ever at a standstill
 */
record Servo(
        CatalogEntry entry,
        double constant,
        double resistance,
        double reactancePerSpeed,
        double inertia,
        double friction,
        double maxSpeed,
        double maxCurrent,
        double maxVoltage,
        double stallTorque,
        double ratedTorque,
        double maxTorque,
        Winding winding) {
    static String[] columns() {
        return Winding.columns(
                "torque_constant",
                "resistance",
                "inductance",
                "pole_pairs",
                "inertia",
                "bus_voltage",
                "current_limit",
                "max_speed",
                "info.stall_torque",
                "info.max_torque",
                "info.rated_power",
                "info.rated_speed");
    }

    static Servo of(CatalogEntry entry) {
        return new Servo(
                entry,
                entry.number("torque_constant", "Nm/A"),
                entry.number("resistance", "ohm"),
                entry.number("pole_pairs", "1") * entry.number("inductance", "H"),
                entry.number("inertia", "kg*m^2"),
                entry.text("friction").isEmpty() ? 0 : entry.number("friction", "Nm"),
                entry.number("max_speed", "rad/s"),
                entry.number("current_limit", "A"),
                entry.number("bus_voltage", "V") / Math.sqrt(6),
                entry.number("info.stall_torque", "Nm"),
                entry.number("info.rated_power", "W") / entry.number("info.rated_speed", "rad/s"),
                entry.number("info.max_torque", "Nm"),
                Winding.of(entry));
    }

    /** A straight line from the stall torque to the rated torque at top speed. */
    double continuousTorque(double speed) {
        return stallTorque + (ratedTorque - stallTorque) * Math.min(1, speed / maxSpeed);
    }

    /** The heat in three phases at 25 degC. */
    double coldLoss(double torque) {
        return 3 * resistance * Math.pow(torque / constant, 2);
    }

    /** The voltage for a torque at a speed, with no field weakening and the winding at its limit. */
    double voltage(double torque, double speed) {
        double current = torque / constant;
        double inPhase = constant * speed / 3 + resistance * Winding.resistanceFactor(winding.limit()) * current;
        return Math.hypot(inPhase, reactancePerSpeed * speed * current);
    }
}
