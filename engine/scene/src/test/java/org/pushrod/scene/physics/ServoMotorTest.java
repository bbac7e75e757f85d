package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pushrod.scene.physics.Rig.assertNear;

import org.pushrod.core.Simulation;
import org.pushrod.core.Solver;

class ServoMotorTest {
    static final String SERVO = """
            ambient: 40 degC
            bodies:
              rotor: {inertia: 0.005 kg*m^2}
            parts:
              motor: {type: servo_motor, body: rotor, torque_constant: 0.9 Nm/A, resistance: 0.5 ohm, inductance: 3 mH,
                      pole_pairs: 4, bus_voltage: 300 V, current_limit: 20 A}
            """;

    /** The most that a phase can get, rms. */
    private static final double VOLTS = 300 / Math.sqrt(6);

    private static Rig onDyno(Solver solver, double speed, double torque) {
        return new Rig(solver, SERVO)
                .plus("dyno: {type: motion, body: rotor, speed: " + speed + " rad/s}")
                .with("motor.torque", torque + " Nm");
    }

    private static double phaseVoltage(double speed, double current) {
        return Math.hypot(0.5 * current + 0.3 * speed, 4 * speed * 0.003 * current);
    }

    @BothSolvers
    void theSteadyStateIsThatOfThePhasorDiagram(Solver solver) {
        for (double torque : new double[] {9, -9}) {
            Simulation run = onDyno(solver, 200, torque).at(0.2);
            assertNear(torque, run.read("motor.torque"));
            assertNear(10, run.read("motor.current"));
            assertNear(phaseVoltage(200, torque / 0.9), run.read("motor.voltage"));
            assertNear(torque * 200 + 3 * 0.5 * 100, run.read("motor.power"));
        }
    }

    @BothSolvers
    void theCurrentLoopHasItsStatedBandwidth(Solver solver) {
        Rig rig = onDyno(solver, 0, 4.5).with("motor.current_bandwidth", "200 Hz");
        assertNear(5 * (1 - Math.exp(-2 * Math.PI * 200 * 0.001)), rig.at(0.001).read("motor.current_q"));
    }

    @BothSolvers
    void theCurrentLimitHoldsInAllFourQuadrants(Solver solver) {
        for (double speed : new double[] {100, -100}) {
            for (double torque : new double[] {50, -50}) {
                Rig rig = onDyno(solver, speed, torque);
                assertNear(Math.copySign(18, torque), rig.at(0.1).read("motor.torque"), 1e-6);
                assertNear(20, rig.take("max", "motor.current", 0, 0.1), 1e-3);
            }
        }
    }

    @BothSolvers
    void theVoltageLimitSetsTheTopSpeedAndTheTorqueNearIt(Solver solver) {
        assertNear(
                VOLTS / 0.3,
                new Rig(solver, SERVO).with("motor.torque", "18 Nm").at(1).read("rotor.speed"),
                1e-5);
        double current = Plain.root(i -> VOLTS - phaseVoltage(370, i), 0, 20);
        Simulation run = onDyno(solver, 370, 18).at(0.2);
        assertNear(0.9 * current, run.read("motor.torque"), 1e-5);
        assertNear(VOLTS, run.read("motor.voltage"));
    }

    @BothSolvers
    void brakingAtTheVoltageLimitStaysWithinTheCurrentLimit(Solver solver) {
        Rig rig = onDyno(solver, 390, -18);
        assertTrue(rig.take("max", "motor.current", 0, 0.2) <= 20 * 1.001);
        assertTrue(rig.take("max", "motor.voltage", 0, 0.2) <= VOLTS * (1 + 1e-9));
        assertTrue(rig.at(0.2).read("motor.torque") < -5, "it must still brake");
    }

    @BothSolvers
    void threePhasesHeatTheWinding(Solver solver) {
        Simulation run =
                onDyno(solver, 0, 9).with("motor.thermal", DcMotorTest.THERMAL).at(2);
        // The current takes about 0.3 ms to rise, which costs 0.01 K.
        double expected = DcMotorTest.heated(ratio -> 3 * 0.5 * ratio * 100, 40, 40, 2)[0];
        assertEquals(expected, run.read("motor.winding_temperature"), 0.02);
    }
}
