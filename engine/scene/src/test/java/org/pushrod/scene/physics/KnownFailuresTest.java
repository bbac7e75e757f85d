package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pushrod.scene.physics.Rig.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pushrod.core.Simulation;
import org.pushrod.core.Solver;

/** The ways in which other simulators of friction and contact are known to go wrong. */
class KnownFailuresTest {
    private static final String MOTOR = """
            bodies:
              rotor: {inertia: 1e-4 kg*m^2}
              out: {inertia: 0}
            parts:
              motor: {type: dc_motor, body: rotor, voltage: 12 V, resistance: 2 ohm, inductance: 1 mH,
                      torque_constant: 0.1 Nm/A}
              gear: {type: gear, from: rotor, to: out, ratio: 10, efficiency: 0.6}
            """;

    @BothSolvers
    void aSwitchGrazedForAThirdOfAMillisecondIsSeen(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  ball: {mass: 1 kg, speed: 1 m/s}
                parts:
                  weight: {type: load, body: ball, force: -1 N}
                  top: {type: limit_switch, body: ball, max: 0.49999999 m, hysteresis: 1 nm}
                """);
        double half = Math.sqrt(2 * 1e-8);
        assertEquals(1 - half, rig.timeTo("top.pressed", "1", 3), 1e-8);
        assertNear((half + Math.sqrt(2 * 1.1e-8)) / 3, rig.take("mean", "top.pressed", 0, 3), 1e-4);
    }

    @Test
    void theFirstCrestOfADriftingSwingToReachASwitchIsSeenAtAnyFrequency() {
        // The position is 0.01 t + sin(w t), and the switch lies a millionth below one crest.
        for (double w = 20; w < 3000; w *= 1.09) {
            double crest = (2 * Math.PI * Math.ceil(w / 3) + Math.acos(-0.01 / w)) / w;
            Rig rig = new Rig(Solver.EXACT, """
                    bodies:
                      base: {mass: 1 kg}
                      bob: {mass: 1 kg}
                    parts:
                      drift: {type: motion, body: base, speed: 0.01 m/s}
                      spring: {type: spring, from: base, to: bob, stiffness: 1 N/m}
                      top: {type: limit_switch, body: bob, max: 2 m}
                    """)
                    .with("spring.stiffness", w * w + " N/m")
                    .with("bob.speed", 0.01 + w + " m/s")
                    .with("top.max", 0.01 * crest + Math.sin(w * crest) - 1e-6 + " m");
            assertEquals(
                    crest - Math.sqrt(2e-6) / w, rig.timeTo("top.pressed", "1", 3), 1e-5 / w, "at " + w + " rad/s");
        }
    }

    @BothSolvers
    void aForceThatBarelyTopsTheLimitSlipsTheBlockBriefly(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  block: {mass: 1 g}
                parts:
                  push: {type: load, body: block, force: {sine: {amplitude: 1.0001 N, frequency: 1 Hz}}}
                  floor: {type: friction, body: block, force: 1 N}
                """);
        double w = 2 * Math.PI;
        double start = Math.asin(1 / 1.0001) / w;
        double end = Plain.root(t -> 1.0001 / w * (Math.cos(w * start) - Math.cos(w * t)) - (t - start), 0.25, 0.3);
        double span = end - start;
        double travel = 1.0001 / w * (Math.cos(w * start) * span - (Math.sin(w * end) - Math.sin(w * start)) / w)
                - span * span / 2;
        assertNear(travel / 1e-3, rig.at(0.5).read("block.position"), 1e-5);
    }

    @BothSolvers
    void threeThingsAtOneInstantAllHappen(Solver solver) {
        // At 1 s both wheels stop, the clutch between them closes its slip, and a load arrives.
        Simulation run = new Rig(solver, """
                bodies:
                  a: {inertia: 1 kg*m^2, speed: 3 rad/s}
                  b: {inertia: 1 kg*m^2, speed: -3 rad/s}
                parts:
                  left: {type: friction, body: a, torque: 2 Nm}
                  right: {type: friction, body: b, torque: 2 Nm}
                  clutch: {type: clutch, from: a, to: b, torque: 1 Nm}
                  load: {type: load, body: a, torque: {steps: [[1 s, 5 Nm]]}}
                """).at(2);
        assertNear(5 - 2 - 1, run.read("a.speed"));
        assertNear(1.5 + 1, run.read("a.position"));
        assertEquals(0, run.read("b.speed"), 0);
        assertNear(-1.5, run.read("b.position"));
    }

    @BothSolvers
    void whatStartsOnItsLimitAndStaysThereMakesNoEvents(Solver solver) {
        Simulation run = new Rig(solver, """
                bodies:
                  held: {mass: 3 kg}
                  touching: {mass: 1 kg}
                  idle: {inertia: 1 kg*m^2}
                  flank: {inertia: 1 kg*m^2, position: 0.05 rad}
                parts:
                  push: {type: load, body: held, force: 0.3 N}
                  one: {type: friction, body: held, force: 0.1 N}
                  two: {type: friction, body: held, force: 0.2 N}
                  stop: {type: end_stop, body: touching, max: 0, stiffness: 1 N/um, damping: 10 N*s/m}
                  gear: {type: gear, from: idle, to: flank, ratio: 2, efficiency: 0.5, backlash: 0.1 rad,
                         stiffness: 1000 Nm/rad}
                """).at(100);
        assertEquals(0, run.read("held.position"), 0);
        assertEquals(0, run.read("touching.position"), 0);
        assertEquals(0.05, run.read("flank.position"), 0);
        assertEquals(0, run.statistics().events());
    }

    @BothSolvers
    void notANumberIsRefusedAndLeavesTheRunWhole(Solver solver) {
        Simulation run = new Rig(solver, MOTOR).start(1);
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThrows(RuntimeException.class, () -> run.set("motor.voltage", bad));
            assertThrows(RuntimeException.class, () -> run.advance(bad));
        }
        run.run();
        assertNear(120, run.read("rotor.speed"));
    }

    @BothSolvers
    void stuckBrakesOnOneShaftHoldTheSumOfTheirStaticLimits(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  shaft: {inertia: 2 kg*m^2}
                  geared: {inertia: 0}
                parts:
                  gear: {type: gear, from: shaft, to: geared, ratio: -4}
                  one: {type: friction, body: shaft, torque: 1 Nm, static_ratio: 2}
                  two: {type: friction, body: shaft, torque: 3 Nm, static_ratio: 1.2}
                  three: {type: friction, body: geared, torque: 4 Nm, static_ratio: 1.4}
                  load: {type: load, body: shaft, torque: {points: [[0 s, 0 Nm], [10 s, 10 Nm]]}}
                """);
        double breakaway = 2 + 3.6 + 5.6 / 4;
        assertEquals(0, rig.at(breakaway - 1e-6).read("shaft.position"), 0);
        // From then on all three slide, with 5 Nm between them.
        assertNear(
                ((100 - breakaway * breakaway) / 2 - 5 * (10 - breakaway)) / 2,
                rig.at(10).read("shaft.speed"));
    }

    @BothSolvers
    void aShakenBlockWithinItsLimitDoesNotCreep(Solver solver) {
        Simulation run = new Rig(solver, """
                bodies:
                  block: {mass: 1 kg, position: 0.123 m}
                parts:
                  shake: {type: load, body: block, force: {sine: {amplitude: 4.999 N, offset: 5 N, frequency: 7 Hz}}}
                  floor: {type: friction, body: block, force: 8 N, static_ratio: 1.25, viscous: 3 N*s/m}
                """).at(100);
        assertEquals(0.123, run.read("block.position"), 0);
        assertEquals(0, run.read("floor.heat"), 0);
    }

    @BothSolvers
    void aHeavilyDampedStopNeverPulls(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  cart: {mass: 1 kg, position: 1 mm, speed: -1 m/s}
                parts:
                  stop: {type: end_stop, body: cart, max: 0, stiffness: 1000 N/m, damping: 500 N*s/m}
                """);
        // It leaves faster than the stop can follow, so nothing acts on it.
        assertEquals(-1, rig.at(1).read("cart.speed"), 1e-12);
        assertEquals(0, rig.with("cart.speed", "1 m/s").take("max", "stop.force", 0, 5), 0);
    }

    @BothSolvers
    void inertiaIsReflectedByTheSquareOfTheRatio(Solver solver) {
        Simulation run = new Rig(solver, """
                bodies:
                  motor: {inertia: 0.01 kg*m^2}
                  pinion: {inertia: 2 kg*m^2}
                  car: {mass: 1000 kg}
                parts:
                  drive: {type: load, body: motor, torque: 3 Nm}
                  gear: {type: gear, from: motor, to: pinion, ratio: -10}
                  rack: {type: rack, from: pinion, to: car, diameter: 100 mm}
                """).at(1);
        double speed = 3 / (0.01 + 2.0 / 100 + 1000 * 0.05 * 0.05 / 100);
        assertNear(speed, run.read("motor.speed"));
        assertNear(-speed / 10 * 0.05, run.read("car.speed"));
    }

    @BothSolvers
    void gearLossCostsCurrentUnderLoadAndNoSpeedWithout(Solver solver) {
        Rig rig = new Rig(solver, MOTOR);
        assertNear(12 / 0.1, rig.at(1).read("rotor.speed"));
        Simulation lifting =
                rig.plus("load: {type: load, body: out, torque: -0.6 Nm}").at(1);
        assertNear(0.6 / 10 / 0.6 / 0.1, lifting.read("motor.current"));
        assertNear((12 - 2 * 1.0) / 0.1, lifting.read("rotor.speed"));
        Simulation lowering =
                rig.plus("load: {type: load, body: out, torque: 0.6 Nm}").at(1);
        assertNear(-0.6 / 10 * 0.6 / 0.1, lowering.read("motor.current"));
    }

    @BothSolvers
    void theCurrentLimitHoldsDrivingAndBrakingInBothDirections(Solver solver) {
        for (String inductance : List.of("1 mH", "0")) {
            for (int way = -1; way <= 1; way += 2) {
                Rig rig = new Rig(solver, MOTOR)
                        .with("motor.inductance", inductance)
                        .with("motor.current_limit", "1 A")
                        .with("motor.voltage", "{steps: [[0 s, " + 12 * way + " V], [1 s, 0 V]]}");
                assertNear(1, rig.take("max", "motor.current", 0, 2));
                assertNear(-1, rig.take("min", "motor.current", 0, 2));
                assertNear(way * 1000, rig.at(0.05).read("rotor.acceleration"));
                assertNear(-way * 1000, rig.at(1.05).read("rotor.acceleration"));
            }
        }
    }
}
