package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pushrod.scene.physics.Rig.assertNear;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pushrod.core.Options;
import org.pushrod.core.Scene;
import org.pushrod.core.Simulation;
import org.pushrod.core.SimulationException;
import org.pushrod.core.Solver;

/** Scenes at the edge of what numbers can hold. Each ends with the right answer or a clear refusal. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HardCasesTest {
    @BothSolvers
    void inertiasABillionApartRingAtTheRightFrequency(Solver solver) {
        Simulation run = new Rig(solver, """
                bodies:
                  speck: {inertia: 1e-6 kg*m^2, speed: 1 rad/s}
                  wheel: {inertia: 1000 kg*m^2}
                parts:
                  shaft: {type: spring, from: speck, to: wheel, stiffness: 0.01 Nm/rad}
                """).at(1);
        double w = Math.sqrt(0.01 * (1e6 + 1e-3));
        double common = 1e-6 / (1000 + 1e-6);
        assertNear(common + (1 - common) * Math.cos(w), run.read("speck.speed"), 1e-6);
        assertNear(common * (1 - Math.cos(w)), run.read("wheel.speed"), 1e-5);
    }

    @BothSolvers
    void aSpeckOnAFlywheelSlipsExactlyWhenItsClutchCannotCarryIt(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  speck: {inertia: 1e-6 kg*m^2}
                  wheel: {inertia: 1000 kg*m^2}
                parts:
                  clutch: {type: clutch, from: wheel, to: speck, torque: 1e-6 Nm}
                  drive: {type: load, body: wheel, torque: {points: [[0 s, 0 Nm], [2 s, 2000 Nm]]}}
                """);
        assertNear(1, rig.timeTo("clutch.slipping", "1", 2));
        assertNear(0.5 + 1, rig.at(2).read("speck.speed"));
    }

    @BothSolvers
    void aThousandUndampedImpactsKeepTheSpeedAndTheBeat(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  ball: {mass: 10 g, speed: 1 m/s}
                parts:
                  walls: {type: end_stop, body: ball, min: -1 mm, max: 1 mm, stiffness: 100 N/um}
                """);
        Simulation run = rig.at(1000 * (0.002 + Math.PI * Math.sqrt(0.01 / 1e8)));
        assertNear(1, run.read("ball.speed"), 1e-6);
        assertEquals(0, run.read("ball.position"), 1e-6);
    }

    @BothSolvers
    void aBounceDiesOutAndTheBallRestsOnItsWeight(Solver solver) {
        Simulation run = new Rig(solver, """
                bodies:
                  ball: {mass: 1 kg, position: 0.1 m}
                parts:
                  weight: {type: load, body: ball, force: -10 N}
                  floor: {type: end_stop, body: ball, min: 0, stiffness: 100 N/um, damping: 200 N*s/m}
                """).at(12);
        assertTrue(run.statistics().logged() > 200, "it must bounce many times");
        assertNear(-10 / 1e8, run.read("ball.position"), 1e-4);
        assertNear(10 * 0.1, run.energy().lost().get("floor"), 1e-6);
    }

    @Test
    void aDayOfJammingEndsWhereTenSecondsDo() {
        // Each jam wipes out the past, so the cycle repeats. The position is the acceptance figure for 10 s.
        Scene scene = new Rig(Solver.EXACT, """
                bodies:
                  rotor: {inertia: 0.07 g*cm^2}
                  wheel: {inertia: 12 g*cm^2}
                  nut: {inertia: 6 g*cm^2}
                  rod: {mass: 50 g}
                parts:
                  motor: {type: dc_motor, body: rotor, voltage: {steps: [[0 s, 9 V], [1.2 s, -9 V]], repeat: 2 s},
                          resistance: 4.27 ohm, inductance: 0.288 mH, torque_constant: 9.73 mNm/A,
                          inertia: 4.37 g*cm^2, no_load_current: 16.8 mA}
                  gear: {type: gear, from: rotor, to: wheel, ratio: 18.42, efficiency: 0.81,
                         backlash: 0.6 deg, stiffness: 20 Nm/rad, damping: 0.002 Nm*s/rad}
                  clutch: {type: clutch, from: wheel, to: nut, torque: 93.52 mNm, static_ratio: 1.15}
                  screw: {type: screw, from: nut, to: rod, thread: M5, friction: 0.3,
                          backlash: 20 um, stiffness: 10 N/um, damping: 300 N*s/m}
                  stop: {type: end_stop, body: rod, max: 3 mm, stiffness: 5 N/um, damping: 200 N*s/m}
                  load: {type: load, body: rod, force: -20 N}
                """).scene(86_400, "");
        Simulation run = Simulation.of(scene, Options.defaults().withEnergy(false));
        run.advanceTo(10);
        double early = run.read("rod.position");
        run.run();
        assertEquals(-1.6416757e-3, run.read("rod.position"), 1e-8);
        assertEquals(early, run.read("rod.position"), 1e-11);
    }

    @BothSolvers
    void endlessChatterStopsTheRunAndKeepsTheRecording(Solver solver) {
        // From 10 ms the ball crosses its 1 nm cage a hundred million times a second.
        Simulation run = new Rig(solver, """
                bodies:
                  ball: {mass: 1e-9 kg}
                parts:
                  kick: {type: load, body: ball, force: {steps: [[10 ms, 1 N], [10.00001 ms, 0 N]]}}
                  cage: {type: end_stop, body: ball, min: -0.5 nm, max: 0.5 nm, stiffness: 1 N/um}
                """).start(1);
        List<Double> times = new ArrayList<>();
        run.record(List.of("ball.position"), 1e-3, (time, values) -> times.add(time));
        SimulationException stop = assertThrows(SimulationException.class, run::run);
        assertEquals("cage", stop.part());
        assertTrue(stop.time() > 0.01 && stop.time() < 0.2, stop.getMessage());
        assertEquals((int) (stop.time() / 1e-3) + 1, times.size());
    }

    @BothSolvers
    void aRunawayLoopStopsTheRunAndKeepsTheRecording(Solver solver) {
        Simulation run = new Rig(solver, """
                bodies:
                  cart: {mass: 1e-9 kg, speed: 1 m/s}
                parts:
                  push: {type: load, body: cart, force: 0}
                """).start(1);
        List<Double> speeds = new ArrayList<>();
        run.record(List.of("cart.speed"), 1e-3, (time, values) -> speeds.add(values[0]));
        SimulationException stop = assertThrows(SimulationException.class, () -> {
            for (int k = 0; k < 1000; k++) {
                run.set("push.force", 1e-6 * run.read("cart.speed"));
                run.advance(1e-3);
            }
        });
        assertTrue(List.of("cart", "push").contains(stop.part()), stop.getMessage());
        // The speed doubles each millisecond.
        assertNear(Math.pow(2, 100), speeds.get(100), 1e-9);
        assertTrue(speeds.stream().allMatch(Double::isFinite));
    }

    @BothSolvers
    void aHoistThatItsLoadDrivesBackHoversAtItsLimitSwitch(Solver solver) {
        // The switch cuts the motor, the load falls back, and the switch lets it on again: parabolas at 4000 and
        // 2000 rad/s^2, of the speed at which the back EMF takes out what the hysteresis puts in.
        double speed = Math.cbrt(6000 * 1e-7 / (50 * 2.0 / 3 * (1 / 4000.0 + 1 / 2000.0)));
        double above = 2.0 / 3 * speed * speed * (2.0 / 3 / 4000 - 1.0 / 3 / 8000);
        for (String inductance : List.of("1 mH", "0")) {
            Rig rig = new Rig(solver, """
                    bodies:
                      drum: {inertia: 1e-4 kg*m^2}
                    parts:
                      motor: {type: dc_motor, body: drum, voltage: 12 V, resistance: 2 ohm, torque_constant: 0.1 Nm/A}
                      load: {type: load, body: drum, torque: -0.2 Nm}
                      top: {type: limit_switch, body: drum, max: 10 rad, hysteresis: 1e-7 rad, cuts: motor}
                    """).with("motor.inductance", inductance);
            // With inductance the loop is late, and settles into a hum of a few hundredths of a radian.
            assertEquals(10 + above, rig.take("mean", "drum.position", 2, 3), inductance.equals("0") ? 2e-7 : 0.1);
            assertNear(2, rig.take("mean", "motor.current", 2, 3), 0.01);
        }
    }
}
