package org.pushrod.benchmarks.trial;

import org.hipparchus.ode.OrdinaryDifferentialEquation;

/** The equations of jam-cycle written out, as a user of Hipparchus would. peers/jam-cycle.h has the same in C. */
final class JamCycleEquations implements OrdinaryDifferentialEquation {
    static final int POSITION = 7;
    private static final int CURRENT = 0;
    private static final int ROTOR = 1;
    private static final int WHEEL = 2;
    private static final int NUT = 3;
    private static final int ROD = 4;
    private static final int TWIST = 5;
    private static final int STRETCH = 6;

    private static final double RESISTANCE = 4.27;
    private static final double INDUCTANCE = 0.288e-3;
    private static final double TORQUE_CONSTANT = 9.73e-3;
    private static final double BRUSHES = TORQUE_CONSTANT * 16.8e-3;
    private static final double J_ROTOR = 4.44e-7;
    private static final double J_WHEEL = 12e-7;
    private static final double J_NUT = 6e-7;
    private static final double MASS = 0.05;
    private static final double LOAD = -20;
    private static final double GEAR_GAIN = 1 / 18.42;
    private static final double GEAR_EFFICIENCY = 0.81;
    private static final double CLUTCH = 93.52e-3;
    private static final double STATIC_RATIO = 1.15;
    private static final double SCREW_GAIN = 0.8e-3 / (2 * Math.PI);
    private static final double LEAD_ANGLE = Math.atan(0.8 / (Math.PI * 4.48));
    private static final double FRICTION_ANGLE = Math.atan(0.3 / Math.cos(Math.PI / 6));
    private static final double SCREW_LOSS = Math.tan(LEAD_ANGLE + FRICTION_ANGLE) / Math.tan(LEAD_ANGLE) - 1;
    private static final double SCREW_BACK_LOSS = 1 - Math.tan(LEAD_ANGLE - FRICTION_ANGLE) / Math.tan(LEAD_ANGLE);

    private final GapContact gear = new GapContact(-Math.PI / 600, Math.PI / 600, 20, 0.002);
    private final GapContact screw = new GapContact(-10e-6, 10e-6, 10e6, 300);
    private final GapContact stop = new GapContact(-1, 3e-3, 5e6, 200);

    // Each friction slips forward (1) or back (-1), or is stuck (0).
    private int rotor;
    private int nut;
    private int clutch;

    double voltage;

    /** The size of each state, for absolute tolerances. */
    static double[] scales() {
        return new double[] {1, 1000, 50, 50, 1e-2, 1e-2, 1e-5, 1e-3};
    }

    @Override
    public int getDimension() {
        return POSITION + 1;
    }

    private static double twisting(double[] y) {
        return GEAR_GAIN * y[ROTOR] - y[WHEEL];
    }

    private static double stretching(double[] y) {
        return SCREW_GAIN * y[NUT] - y[ROD];
    }

    /** The torque on the rotor, with the friction of motion in a direction. */
    private double onRotor(double[] y, double torque, int direction) {
        double loss = gear.side == direction ? 1 / GEAR_EFFICIENCY - 1 : 1 - GEAR_EFFICIENCY;
        return TORQUE_CONSTANT * y[CURRENT]
                - GEAR_GAIN * torque * (1 + direction * gear.side * loss)
                - direction * BRUSHES;
    }

    /** The screw's torque on the nut, with the friction of motion in a direction. */
    private double onNut(double force, int direction) {
        double loss = screw.side == direction ? SCREW_LOSS : SCREW_BACK_LOSS;
        return -SCREW_GAIN * force * (1 + direction * screw.side * loss);
    }

    private double clutchTorque(double torque, double force) {
        if (clutch != 0) {
            return clutch * CLUTCH;
        }
        return nut == 0 ? torque : torque - (torque + onNut(force, nut)) * (J_WHEEL / (J_WHEEL + J_NUT));
    }

    @Override
    public double[] computeDerivatives(double time, double[] y) {
        double torque = gear.force(y[TWIST], twisting(y));
        double force = screw.force(y[STRETCH], stretching(y));
        double carried = clutchTorque(torque, force);
        double nutRate = nut == 0 ? 0 : (carried + onNut(force, nut)) * (1 / J_NUT);
        return new double[] {
            (voltage - RESISTANCE * y[CURRENT] - TORQUE_CONSTANT * y[ROTOR]) * (1 / INDUCTANCE),
            rotor == 0 ? 0 : onRotor(y, torque, rotor) * (1 / J_ROTOR),
            clutch == 0 ? nutRate : (torque - carried) * (1 / J_WHEEL),
            nutRate,
            (force + LOAD - stop.force(y[POSITION], y[ROD])) * (1 / MASS),
            twisting(y),
            stretching(y),
            y[ROD]
        };
    }

    private double rotorGuard(double[] y, double torque) {
        return rotor != 0 ? rotor * y[ROTOR] : Math.min(-onRotor(y, torque, 1), onRotor(y, torque, -1));
    }

    private double nutGuard(double[] y, double carried, double force) {
        return nut != 0 ? nut * y[NUT] : Math.min(-carried - onNut(force, 1), carried + onNut(force, -1));
    }

    private double clutchGuard(double[] y, double carried) {
        return clutch != 0 ? clutch * (y[WHEEL] - y[NUT]) : STATIC_RATIO * CLUTCH - Math.abs(carried);
    }

    /** The least of all guards: one detector for all costs Hipparchus less than one for each. */
    double guard(double[] y) {
        double torque = gear.force(y[TWIST], twisting(y));
        double force = screw.force(y[STRETCH], stretching(y));
        double carried = clutchTorque(torque, force);
        double least = Math.min(rotorGuard(y, torque), nutGuard(y, carried, force));
        least = Math.min(least, clutchGuard(y, carried));
        least = Math.min(least, gear.guard(y[TWIST], twisting(y)));
        least = Math.min(least, screw.guard(y[STRETCH], stretching(y)));
        return Math.min(least, stop.guard(y[POSITION], y[ROD]));
    }

    /** Finds the mode after an event: one friction at a time changes, until all their guards hold. */
    void settle(double[] y) {
        gear.classify(y[TWIST], twisting(y));
        screw.classify(y[STRETCH], stretching(y));
        stop.classify(y[POSITION], y[ROD]);
        for (int round = 0; round < 20; round++) {
            double torque = gear.force(y[TWIST], twisting(y));
            double force = screw.force(y[STRETCH], stretching(y));
            double carried = clutchTorque(torque, force);
            if (rotorGuard(y, torque) < 0) {
                rotor = rotor != 0 ? 0 : onRotor(y, torque, 1) > 0 ? 1 : -1;
                y[ROTOR] = 0;
            } else if (nutGuard(y, carried, force) < 0) {
                nut = nut != 0 ? 0 : carried + onNut(force, 1) > 0 ? 1 : -1;
                y[NUT] = 0;
                y[WHEEL] = clutch == 0 ? 0 : y[WHEEL];
            } else if (clutchGuard(y, carried) < 0) {
                clutch = clutch != 0 ? 0 : carried > 0 ? 1 : -1;
                y[WHEEL] = y[NUT];
            } else {
                return;
            }
        }
    }
}
