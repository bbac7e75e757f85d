package org.pushrod.studies.internal.sizing.screw;

import java.util.List;
import org.pushrod.core.internal.bind.CatalogEntry;
import org.pushrod.studies.internal.sizing.design.Requirements;
import org.pushrod.studies.internal.sizing.design.Winding;

/** A catalogue DC motor: the two points of its sheet, which the hand method uses, and its constants at 25 degC. */
record DcMotor(
        CatalogEntry entry,
        double voltage,
        double noLoadSpeed,
        double stallTorque,
        double resistance,
        double constant,
        double noLoadCurrent,
        double inertia,
        Winding winding) {

    static List<DcMotor> choices(Requirements given) {
        List<DcMotor> motors = given.choices("motor", "dc_motor", Winding.columns("inertia")).stream()
                .map(DcMotor::of)
                .filter(motor -> motor.noLoadSpeed > 0 && motor.stallTorque > 0 && motor.resistance > 0)
                .toList();
        if (motors.isEmpty()) {
            throw given.fault(
                    "motor",
                    "needs a nominal voltage, with resistance and torque_constant or no_load_speed and stall_torque");
        }
        return motors;
    }

    private static DcMotor of(CatalogEntry entry) {
        double voltage = either(entry, "nominal_voltage", "V");
        double speed = either(entry, "no_load_speed", "rad/s");
        double stall = either(entry, "stall_torque", "Nm");
        double idle = entry.text("no_load_current").isEmpty() ? 0 : entry.number("no_load_current", "A");
        double resistance = entry.number("resistance", "ohm");
        double constant = entry.number("torque_constant", "Nm/A");
        if (Double.isNaN(resistance + constant)) {
            // R = k^2 w0 / Ms and U = R I0 + k w0 give a quadratic in k.
            constant = 2 * voltage / (speed + Math.sqrt(speed * speed + 4 * speed * idle * voltage / stall));
            resistance = constant * constant * speed / stall;
        }
        return new DcMotor(
                entry,
                voltage,
                Double.isNaN(speed) ? (voltage - resistance * idle) / constant : speed,
                Double.isNaN(stall) ? constant * (voltage / resistance - idle) : stall,
                resistance,
                constant,
                idle,
                entry.number("inertia", "kg*m^2"),
                Winding.of(entry));
    }

    private static double either(CatalogEntry entry, String column, String unit) {
        return entry.number(entry.text(column).isEmpty() ? "info." + column : column, unit);
    }

    double peakPower() {
        return stallTorque * noLoadSpeed / 4;
    }

    /** The speed on the sheet's straight line. */
    double sheetSpeed(double torque) {
        return noLoadSpeed * (1 - torque / stallTorque);
    }

    double current(double torque) {
        return torque / constant + noLoadCurrent;
    }

    /** The heat in the winding at 25 degC. */
    double coldLoss(double torque) {
        return resistance * current(torque) * current(torque);
    }

    double resistanceAt(double temperature) {
        return resistance * Winding.resistanceFactor(temperature);
    }

    double speed(double torque, double temperature) {
        return (voltage - resistanceAt(temperature) * current(torque)) / constant;
    }
}
