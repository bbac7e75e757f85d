package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pushrod.scene.physics.Rig.assertNear;

import java.util.List;
import org.pushrod.core.Margin;
import org.pushrod.core.Result;
import org.pushrod.core.Solver;

class RatingsTest {
    private static final String GEARED = """
            bodies:
              input: {inertia: 1 kg*m^2}
              output: {inertia: 0}
            parts:
              drive: {type: motion, body: input, speed: {points: [[0 s, 0 rad/s], [10 s, -100 rad/s]]}}
              motor: {type: dc_motor, body: input, resistance: 1 ohm, torque_constant: 0.1 Nm/A, enabled: 0}
              gear: {type: gear, from: input, to: output, ratio: 5}
              load: {type: load, body: output, torque: {points: [[0 s, 0 Nm], [10 s, 50 Nm]]}}
            """;
    private static final String ROD = """
            bodies:
              nut: {inertia: 1 g*cm^2}
              rod: {mass: 0}
            parts:
              drive: {type: motion, body: nut, speed: 10 rev/s}
              screw: {type: screw, from: nut, to: rod, thread: M5, efficiency: 0.9}
              load: {type: load, body: rod, force: -424.7 N}
            """;

    private static Margin only(Rig rig, double duration) {
        List<Margin> margins = rig.check(duration, "").margins();
        assertEquals(1, margins.size());
        return margins.get(0);
    }

    @BothSolvers
    void speedAndPeakTorqueCountInEitherDirection(Solver solver) {
        Rig rig = new Rig(solver, GEARED);
        Margin motor = only(rig.with("motor.max_speed", "80 rad/s"), 10);
        assertNear(8, motor.passedAt());
        assertNear(1 - 100 / 80.0, motor.least());
        assertNear(6, only(rig.with("gear.max_input_speed", "60 rad/s"), 10).passedAt());
        assertNear(4, only(rig.with("gear.peak_torque", "20 Nm"), 10).passedAt());
        Margin safe = only(rig.with("gear.peak_torque", "200 Nm"), 10);
        assertNear(0.75, safe.least());
        assertEquals(Double.NaN, safe.passedAt());
    }

    @BothSolvers
    void continuousTorqueForgivesAShortOverload(Solver solver) {
        Rig rig = new Rig(solver, GEARED).with("gear.continuous_torque", "10 Nm");
        assertNear(
                -Math.log(1 - 0.25), only(rig.with("load.torque", "20 Nm"), 1).passedAt(), 1e-4);
        Margin brief = only(rig.with("load.torque", "{steps: [[0 s, 20 Nm], [0.1 s, 0 Nm]]}"), 1);
        assertNear(1 - 2 * Math.sqrt(1 - Math.exp(-0.1)), brief.least(), 1e-4);
    }

    @BothSolvers
    void theFirstRatingIsNamedAndFailsTheRunOnlyThroughACheck(Solver solver) {
        Rig rig = new Rig(solver, GEARED).with("motor.max_speed", "80 rad/s").with("gear.peak_torque", "20 Nm");
        Result unchecked = rig.check(10, "");
        assertTrue(unchecked.passed());
        assertEquals(
                "gear.peak_torque_margin",
                unchecked.firstRatingPassed().orElseThrow().signal());
        String check = "{signal: motor.speed_margin, take: min, above: 0";
        assertFalse(rig.check(10, check + "}").passed());
        assertTrue(rig.check(10, check + ", expect: fail}").passed());
        assertFalse(rig.check(5, check + ", expect: fail}").passed());
    }

    @BothSolvers
    void aRodBucklesAtTheExtensionThatEulerGives(Solver solver) {
        // M5 carries 424.7 N at 125 mm, and the rod grows by 8 mm each second.
        Rig rig = new Rig(solver, ROD).with("screw.free_length", "45 mm");
        assertNear(10, only(rig, 12).passedAt(), 1e-3);
        assertEquals(1, only(rig.with("load.force", "1000 N"), 12).least(), 0, "a pull cannot buckle it");
    }

    @BothSolvers
    void aRodYieldsByTheStressInItsCore(Solver solver) {
        // 210 N is 16.55 MPa in M5.
        Rig rig = new Rig(solver, ROD).with("screw.yield_strength", "165.5 MPa");
        assertEquals(0.9, only(rig.with("load.force", "210 N"), 1).least(), 5e-5);
    }

    @BothSolvers
    void aWindingPassesItsRatingWhenItsHeatSaysSo(Solver solver) {
        Rig rig = new Rig(solver, """
                ambient: 40 degC
                bodies:
                  rotor: {inertia: 1 g*cm^2}
                parts:
                  hold: {type: motion, body: rotor, speed: 0}
                  motor: {type: dc_motor, body: rotor, voltage: 12 V, resistance: 2 ohm, torque_constant: 0.1 Nm/A}
                """)
                .with("motor.thermal", DcMotorTest.THERMAL)
                .with("motor.thermal.max_temperature", "85 degC");
        double time = Plain.root(t -> 85 - DcMotorTest.heated(ratio -> 72 / ratio, 40, 40, t)[0], 0, 20);
        assertNear(time, only(rig, 10).passedAt(), 2e-4);
    }

    @BothSolvers
    void aRailPassesItsStaticSafetyAtTheAccelerationThatTipsTheLoadOntoTwoBlocks(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  table: {mass: 0}
                parts:
                  rail: {type: rail, body: table, spacing: {along: 0.5 m, across: 0.3 m}, dynamic_rating: 2 kN,
                         static_rating: 3 kN, required_safety: 4, gravity: [0, 0, -10 m/s^2],
                         masses: [{mass: 100 kg, at: [0 m, 0 m, 0.5 m]}]}
                  push: {type: load, body: table, force: {points: [[0 s, 0 N], [2 s, 2000 N]]}}
                """);
        // A block carries 250 N and half of the push.
        assertNear(1, only(rig, 2).passedAt());
    }
}
