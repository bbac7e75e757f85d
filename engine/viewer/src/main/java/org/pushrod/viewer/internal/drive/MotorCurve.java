package org.pushrod.viewer.internal.drive;

import org.pushrod.core.internal.spec.Values;

/** A motor's steady electromagnetic torque against its speed, to draw the working point on. */
public record MotorCurve(Part motor) {
    private static final double COPPER_PER_KELVIN = 0.00392;

    /** The speed at which the torque falls to zero on the full supply. */
    public double topSpeed() {
        return switch (motor.type()) {
            case "induction_motor" -> 2 * Math.PI * motor.number("frequency", 50) / motor.number("pole_pairs", 1);
            case "servo_motor" -> servoVoltage() / (motor.number("torque_constant", 1) / 3);
            default -> fullVoltage() / torqueConstant();
        };
    }

    /** The most that it gives at any forward speed on the full supply. */
    public double peakTorque() {
        double peak = 0;
        for (int k = 0; k < 100; k++) {
            peak = Math.max(peak, torque(topSpeed() * k / 100, 1, 25));
        }
        return peak;
    }

    /** The share of the full supply that a motor has at a moment, with its sign. */
    public double supply(Frame frame) {
        return switch (motor.type()) {
            case "dc_motor" -> frame.get(motor.name(), "voltage") / fullVoltage();
            case "servo_motor" -> frame.get(motor.name(), "torque") < 0 ? -1 : 1;
            default -> (1 - frame.get(motor.name(), "slip")) * frame.speed(motor.body()) < 0 ? -1 : 1;
        };
    }

    /** The torque at a speed, on a share of the full supply, with the winding at a temperature in degC. */
    public double torque(double speed, double supply, double temperature) {
        double hot = 1 + COPPER_PER_KELVIN * (temperature - 25);
        if (motor.is("induction_motor")) {
            return supply * induction(1 - supply * speed / topSpeed());
        }
        if (motor.is("servo_motor")) {
            return supply * servo(supply * speed, hot);
        }
        double k = torqueConstant();
        double limit = motor.number("current_limit", Double.POSITIVE_INFINITY);
        return k * Math.max(-limit, Math.min(limit, (supply * fullVoltage() - k * speed) / (resistance() * hot)));
    }

    private double fullVoltage() {
        double voltage = motor.peak("voltage");
        if (voltage == 0 && motor.values().has("supply")) {
            voltage = motor.values().group("supply").number("voltage", 0);
        }
        return voltage > 0 ? voltage : motor.number("nominal_voltage", 12);
    }

    /** From the sheet's two points: stall = k (U / R - i0) and k w0 = U - R i0, so w0 i0 k^2 + w0 stall k = U stall. */
    private double torqueConstant() {
        if (motor.values().has("torque_constant")) {
            return motor.number("torque_constant", 1);
        }
        double a = motor.number("no_load_speed", 1) * motor.number("no_load_current", 0);
        double b = motor.number("no_load_speed", 1) * motor.number("stall_torque", 1);
        double c = motor.number("nominal_voltage", 1) * motor.number("stall_torque", 1);
        return 2 * c / (b + Math.sqrt(b * b + 4 * a * c));
    }

    private double resistance() {
        double stall = motor.number("stall_torque", 1) / torqueConstant() + motor.number("no_load_current", 0);
        return motor.number("resistance", motor.number("nominal_voltage", 1) / stall);
    }

    private double induction(double slip) {
        if (motor.values().has("circuit")) {
            return fromCircuit(motor.values().group("circuit"), slip);
        }
        double b = motor.number("breakdown_ratio", 2);
        double rated = motor.number("rated_speed", 0.95 * topSpeed());
        double z = slip / ((1 - rated / topSpeed()) * (b + Math.sqrt(b * b - 1)));
        return 2 * b * motor.number("rated_power", 0) / rated * z / (1 + z * z);
    }

    /** 3 I2^2 R2 / (slip ws), with the stator and the magnetising branch as a Thevenin source. */
    private double fromCircuit(Values circuit, double slip) {
        double w = 2 * Math.PI * motor.number("frequency", 50);
        double r1 = circuit.number("stator_resistance");
        double r2 = circuit.number("rotor_resistance");
        double x1 = w * circuit.number("stator_leakage");
        double xm = w * circuit.number("magnetizing");
        double size = r1 * r1 + (x1 + xm) * (x1 + xm);
        double source = Math.pow(circuit.number("voltage") * xm, 2) / size;
        double real = slip * r1 * xm * xm / size + r2;
        double imaginary = slip * (xm * (r1 * r1 + x1 * (x1 + xm)) / size + w * circuit.number("rotor_leakage"));
        return 3 * source * r2 * slip / (topSpeed() * (real * real + imaginary * imaginary));
    }

    /** The rms phase voltage that space-vector modulation gets from the bus. */
    private double servoVoltage() {
        return motor.number("bus_voltage", 1) / Math.sqrt(6);
    }

    /** The current is the most that the limit and (R i + e)^2 + (X i)^2 = V^2 allow. */
    private double servo(double speed, double hot) {
        double k = motor.number("torque_constant", 1);
        double r = motor.number("resistance", 1) * hot;
        double x = speed * motor.number("pole_pairs", 1) * motor.number("inductance", 0);
        double e = k / 3 * speed;
        double z2 = r * r + x * x;
        double current = (Math.sqrt(Math.max(0, z2 * servoVoltage() * servoVoltage() - x * x * e * e)) - r * e) / z2;
        return k * Math.max(0, Math.min(current, motor.number("current_limit", Double.POSITIVE_INFINITY)));
    }
}
