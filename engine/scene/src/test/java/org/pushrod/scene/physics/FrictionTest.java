package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pushrod.scene.physics.Rig.assertNear;

import org.pushrod.core.Simulation;
import org.pushrod.core.Solver;

/** Clutches, brakes, and the friction inside worms and screws. */
class FrictionTest {
    private static final String WHEELS = """
            bodies:
              a: {inertia: 2 kg*m^2, speed: 30 rad/s}
              b: {inertia: 1 kg*m^2}
            parts:
              clutch: {type: clutch, from: a, to: b}
            """;

    @BothSolvers
    void aClutchSharesMomentumAndTurnsTheRestIntoHeatAndWear(Solver solver) {
        Rig rig = new Rig(solver, WHEELS)
                .with("clutch.torque", "10 Nm")
                .with("clutch.heat_capacity", "20 J/K")
                .with("clutch.wear_rate", "0.001 mm^3/J");
        assertNear(2, rig.timeTo("clutch.slip", "0", 3));
        Simulation run = rig.at(3);
        double heat = 2.0 / 3 * 30 * 30 / 2;
        assertNear(20, run.read("b.speed"));
        assertEquals(run.read("a.speed"), run.read("b.speed"), 0);
        assertNear(heat, run.read("clutch.heat"));
        assertNear(25 + heat / 20, run.read("clutch.temperature"));
        assertNear(heat * 1e-12, run.read("clutch.wear"));
        assertNear(10, run.read("clutch.reserve"));
    }

    @BothSolvers
    void aClutchWithNoTorqueIsFreeOrOnlyViscous(Solver solver) {
        Rig rig = new Rig(solver, WHEELS).with("clutch.torque", "{points: [[0 s, -5 Nm], [1 s, 0 Nm]]}");
        assertEquals(0, rig.at(2).read("b.speed"), 0);
        assertNear(
                30 * Math.exp(-1.5 * 0.4 * 2),
                rig.with("clutch.viscous", "0.4 Nm*s/rad").at(2).read("clutch.slip"));
    }

    @BothSolvers
    void springForceActsAtTheMeanRadiusOfEachFace(Solver solver) {
        Simulation run = new Rig(solver, WHEELS.replace("to: b", """
                to: b, spring_force: 500 N, friction: 0.3, outer_radius: 60 mm, inner_radius: 20 mm, surfaces: 2\
                """)).at(0.1);
        double radius = 2.0 / 3 * (Math.pow(0.06, 3) - Math.pow(0.02, 3)) / (0.06 * 0.06 - 0.02 * 0.02);
        assertNear(2 * 0.3 * 500 * radius, run.read("clutch.torque"));
    }

    @BothSolvers
    void aDraggingBrakeWarmsTowardsWhatItsCoolingCarriesAway(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  shaft: {inertia: 1 kg*m^2}
                parts:
                  drive: {type: motion, body: shaft, speed: 10 rad/s}
                  pad: {type: friction, body: shaft, torque: 5 Nm, heat_capacity: 10 J/K, cooling: 2 K/W,
                        max_temperature: 75 degC}
                """);
        assertEquals(25 + 100 * (1 - Math.exp(-1.5)), rig.at(30).read("pad.temperature"), 0.005);
        assertNear(20 * Math.log(2), rig.check(30, "").margins().get(0).passedAt(), 1e-4);
    }

    @BothSolvers
    void frictionFollowsItsCurveOverSlipSpeed(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  block: {mass: 1 kg, speed: -3 m/s}
                parts:
                  floor: {type: friction, body: block, force: 2 N, static_ratio: 1.5,
                          curve: [{slip: 1 m/s, ratio: 1}, {slip: 2 m/s, ratio: 1.25}]}
                """);
        // On a straight piece from force f0 to f1 over 1 m/s, slowing down takes ln(f1 / f0) / (f1 - f0).
        double time = 1 / 2.5 + Math.log(2.5 / 2) / 0.5 + Math.log(3.0 / 2) / 1;
        assertNear(time, rig.timeTo("floor.slipping", "0", 3), 1e-6);
        assertNear(2, rig.take("min", "floor.force", 0, time - 0.01), 1e-6);
    }

    @BothSolvers
    void aBrakeClosesAndOpensAfterItsDelays(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  drum: {inertia: 1 kg*m^2, speed: 10 rad/s}
                parts:
                  motor: {type: dc_motor, body: drum, resistance: 1e9 ohm, torque_constant: 1e-3 Nm/A,
                          enabled: {steps: [[0 s, 1], [1 s, 0], [3 s, 1]]}}
                  brake: {type: brake, body: drum, follows: motor, torque: 22 Nm, delay: 100 ms, release_delay: 50 ms}
                  load: {type: load, body: drum, torque: {steps: [[1 s, 2 Nm]]}}
                """);
        assertNear(1.1, rig.timeTo("brake.closed", "1", 2));
        assertNear(10 + 1.01 + 10.2 * 10.2 / 40, rig.at(3.05).read("drum.position"));
        assertNear(2 * 0.95, rig.at(4).read("drum.speed"));
        Rig blink = rig.with("motor.enabled", "{steps: [[0 s, 1], [1 s, 0], [1.09 s, 1]]}");
        assertEquals(0, blink.take("max", "brake.closed", 0, 2), 0);
    }

    @BothSolvers
    void aWormLocksOnlyBelowItsFrictionAngle(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  worm: {inertia: 1e-3 kg*m^2}
                  wheel: {inertia: 0.1 kg*m^2}
                parts:
                  mesh: {type: worm, from: worm, to: wheel, ratio: 30, lead_angle: 4 deg, friction: 0.08}
                  load: {type: load, body: wheel, torque: -60 Nm}
                """);
        assertEquals(0, rig.at(1).read("worm.position"), 0);
        // The force triangle of a worm, as machine design books give it.
        double normal = Math.cos(Math.toRadians(20));
        double tan = Math.tan(Math.toRadians(4));
        double forward = (normal - 0.08 * tan) / (normal + 0.08 / tan);
        assertNear(
                2 / forward,
                rig.plus("lift: {type: motion, body: worm, speed: 9 rad/s}")
                        .at(0.1)
                        .read("lift.torque"),
                1e-6);
        tan = Math.tan(Math.toRadians(15));
        double back = (normal - 0.08 / tan) / (normal + 0.08 * tan);
        assertNear(
                -2 * back / (1e-3 + back * 0.1 / 900),
                rig.with("mesh.lead_angle", "15 deg").at(1).read("worm.speed"));
    }

    @BothSolvers
    void aThreadNeedsItsStaticTorqueToStartEitherWay(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  nut: {inertia: 10 g*cm^2}
                  rod: {mass: 50 g, position: -7 um}
                parts:
                  screw: {type: screw, from: nut, to: rod, thread: M5, friction: 0.2, static_friction: 0.3,
                          stiffness: 10 N/um}
                  load: {type: load, body: rod, force: -70 N}
                  drive: {type: load, body: nut, torque: 0}
                """);
        // The torques to raise and to lower 70 N on M5 at a friction of 0.3, worked by hand.
        Rig raising = rig.with("drive.torque", "{points: [[0 s, 0 Nm], [0.1 s, 0.1 Nm]]}");
        assertEquals(0.064500, raising.timeTo("screw.stuck", "0", 0.07), 2e-6);
        Rig lowering = rig.with("drive.torque", "{points: [[0 s, 0 Nm], [0.1 s, -0.1 Nm]]}");
        assertEquals(0.044528, lowering.timeTo("screw.stuck", "0", 0.05), 2e-6);
    }
}
