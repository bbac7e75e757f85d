package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pushrod.scene.physics.Rig.assertNear;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.pushrod.core.Simulation;
import org.pushrod.core.Solver;

class InductionMotorTest {
    private static final double MAINS = 100 * Math.PI;
    private static final double SYNCHRONOUS = MAINS / 2;
    private static final String NAMEPLATE = """
            bodies:
              rotor: {inertia: 0.02 kg*m^2}
            parts:
              motor: {type: induction_motor, body: rotor, frequency: 50 Hz, pole_pairs: 2, rated_power: 3 kW,
                      rated_speed: 1425 rpm, breakdown_ratio: 2.5}
            """;
    private static final String CIRCUIT = """
            bodies:
              rotor: {inertia: 0.02 kg*m^2}
            parts:
              motor: {type: induction_motor, body: rotor, frequency: 50 Hz, pole_pairs: 2,
                      circuit: {voltage: 230 V, stator_resistance: 2 ohm, rotor_resistance: 1.8 ohm,
                                stator_leakage: 8 mH, rotor_leakage: 10 mH, magnetizing: 120 mH}}
            """;
    private static final double RATED_TORQUE = 3000 / (0.95 * SYNCHRONOUS);
    private static final double BREAKDOWN_SLIP = 0.05 * (2.5 + Math.sqrt(2.5 * 2.5 - 1));

    private static Simulation atSlip(Solver solver, String motor, double slip, double time) {
        return new Rig(solver, motor)
                .plus("dyno: {type: motion, body: rotor, speed: " + (1 - slip) * SYNCHRONOUS + " rad/s}")
                .at(time);
    }

    @BothSolvers
    void theSteadyTorqueIsTheKlossCurve(Solver solver) {
        assertNear(RATED_TORQUE, atSlip(solver, NAMEPLATE, 0.05, 0.4).read("motor.torque"), 1e-6);
        for (double slip : new double[] {-0.1, BREAKDOWN_SLIP, 1, 1.7}) {
            double kloss = 2 * 2.5 * RATED_TORQUE / (slip / BREAKDOWN_SLIP + BREAKDOWN_SLIP / slip);
            assertNear(kloss, atSlip(solver, NAMEPLATE, slip, 0.4).read("motor.torque"), 1e-6);
        }
    }

    @BothSolvers
    void theSteadyStateIsThatOfTheEquivalentCircuit(Solver solver) {
        for (double slip : new double[] {-0.04, 0.04, 1}) {
            Complex rotor = new Complex(1.8 / slip, MAINS * 0.010);
            Complex magnetizing = new Complex(0, MAINS * 0.120);
            Complex gap = rotor.multiply(magnetizing).divide(rotor.add(magnetizing));
            Complex stator = new Complex(230).divide(gap.add(new Complex(2, MAINS * 0.008)));
            double rotorCurrent = stator.multiply(gap).divide(rotor).norm();
            Simulation run = atSlip(solver, CIRCUIT, slip, 2.5);
            assertNear(3 * rotorCurrent * rotorCurrent * 1.8 / slip / SYNCHRONOUS, run.read("motor.torque"), 1e-6);
            assertNear(stator.norm(), run.read("motor.current"), 1e-6);
            assertNear(3 * 230 * stator.getReal(), run.read("motor.power"), 1e-6);
        }
    }

    @BothSolvers
    void aStartOnLineMatchesTheMachineInStatorAxes(Solver solver) {
        // Peak values in axes that stand still: stator flux, rotor flux, and speed.
        double determinant = 0.128 * 0.130 - 0.120 * 0.120;
        double[] end = Plain.integrate(
                (t, x) -> {
                    double ia = (0.130 * x[0] - 0.120 * x[2]) / determinant;
                    double ib = (0.130 * x[1] - 0.120 * x[3]) / determinant;
                    return new double[] {
                        230 * Math.sqrt(2) * Math.cos(MAINS * t) - 2 * ia,
                        230 * Math.sqrt(2) * Math.sin(MAINS * t) - 2 * ib,
                        -1.8 * (0.128 * x[2] - 0.120 * x[0]) / determinant - 2 * x[4] * x[3],
                        -1.8 * (0.128 * x[3] - 0.120 * x[1]) / determinant + 2 * x[4] * x[2],
                        1.5 * 2 * (x[0] * ib - x[1] * ia) / 0.02
                    };
                },
                new double[5],
                0.06,
                6000);
        assertNear(end[4], new Rig(solver, CIRCUIT).at(0.06).read("rotor.speed"), 1e-6);
    }

    @BothSolvers
    void anUnloadedStartHeatsTheRotorByItsKineticEnergyAndPluggingByFourTimesThat(Solver solver) {
        Rig rig = new Rig(solver, NAMEPLATE).with("motor.direction", "{steps: [[0 s, 1], [1 s, -1]]}");
        double kinetic = 0.02 * SYNCHRONOUS * SYNCHRONOUS / 2;
        assertNear(kinetic, rig.at(0.99).energy().lost().get("motor"), 1e-6);
        assertNear(5 * kinetic, rig.at(2.5).energy().lost().get("motor"), 1e-6);
    }

    @BothSolvers
    void itReversesAndCoastsWhenSwitchedOff(Solver solver) {
        for (String motor : List.of(NAMEPLATE, CIRCUIT)) {
            Rig rig = new Rig(solver, motor).with("motor.direction", "{steps: [[0 s, 1], [0.3 s, -1], [1.5 s, 0]]}");
            Simulation run = rig.at(2);
            assertNear(-SYNCHRONOUS, run.read("rotor.speed"), 1e-6);
            assertEquals(0, run.read("motor.torque"), 0);
            assertEquals(0, run.read("motor.current"), 0);
        }
    }
}
