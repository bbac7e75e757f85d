package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pushrod.scene.physics.Rig.assertEnergyCloses;
import static org.pushrod.scene.physics.Rig.assertNear;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.pushrod.core.EnergyAccount;
import org.pushrod.core.Event;
import org.pushrod.core.Extremes;
import org.pushrod.core.SceneException;
import org.pushrod.core.Simulation;
import org.pushrod.core.Snapshot;
import org.pushrod.core.Solver;

/** A simulation driven from a user's own program. */
class ApiTest {
    private static final String CART = """
            bodies:
              cart: {mass: 2 kg}
            parts:
              push: {type: load, body: cart, force: {points: [[0 s, 0 N], [4 s, 8 N]]}}
            """;
    private static final String RATTLE = """
            bodies:
              rotor: {inertia: 1e-4 kg*m^2}
              wheel: {inertia: 0.01 kg*m^2}
            parts:
              motor: {type: dc_motor, body: rotor, resistance: 2 ohm, inductance: 1 mH, torque_constant: 0.1 Nm/A,
                      no_load_current: 0.1 A, voltage: {sine: {amplitude: 12 V, frequency: 5 Hz}}}
              gear: {type: gear, from: rotor, to: wheel, ratio: 10, efficiency: 0.8, backlash: 1 deg,
                     stiffness: 500 Nm/rad, damping: 0.5 Nm*s/rad}
              pad: {type: friction, body: wheel, torque: 0.5 Nm, static_ratio: 1.3}
            """;

    private static List<Double> readAll(Simulation run) {
        return run.scene().signals().stream()
                .map(signal -> run.read(signal.name()))
                .toList();
    }

    @BothSolvers
    void aUsersOwnLoopFollowsTheSampledPlant(Solver solver) {
        Simulation run = new Rig(solver, CART).start(1);
        double position = 0;
        double speed = 0;
        for (int k = 0; k < 300; k++) {
            run.set("push.force", 200 * (1 - run.read("cart.position")) - 10 * run.read("cart.speed"));
            run.advance(0.001);
            double acceleration = (200 * (1 - position) - 10 * speed) / 2;
            position += 0.001 * speed + 0.5e-6 * acceleration;
            speed += 0.001 * acceleration;
        }
        assertEquals(0.3, run.time(), 0);
        assertNear(position, run.read("cart.position"), 1e-11);
        assertEnergyCloses(run);
    }

    @BothSolvers
    void aReleasedInputIsWhereTheSceneWouldHaveIt(Solver solver) {
        Simulation run = new Rig(solver, CART).start(4);
        run.advanceTo(1);
        run.set("push.force", -3);
        assertEquals(-3, run.read("push.force"), 0);
        run.advanceTo(2);
        run.release("push.force");
        assertNear(4, run.read("push.force"));
        run.run();
        assertNear((1 - 3 + 12) / 2.0, run.read("cart.speed"));
        assertThrows(SceneException.class, () -> run.set("push.speed", 1));
        assertThrows(SceneException.class, () -> run.read("cart.colour"));
    }

    @BothSolvers
    void anInputStaysHeldWhenItsFormIsRetuned(Solver solver) {
        Simulation run = new Rig(solver, CART).start(4);
        run.set("push.force", 6);
        for (String form : List.of("1 N", "{sine: {amplitude: 9 N, frequency: 1 Hz}}", "-2 N")) {
            run.retune(run.scene().with("push.force", form));
            run.advance(1);
        }
        assertNear(9, run.read("cart.speed"));
        run.release("push.force");
        run.advance(1);
        assertNear(8, run.read("cart.speed"));
    }

    @BothSolvers
    void aHeldClutchTorqueReleasesAndGripsAtOnce(Solver solver) {
        Simulation run = new Rig(solver, CART)
                .plus("pad: {type: friction, body: cart, force: 100 N}")
                .start(4);
        run.advanceTo(1);
        run.set("pad.force", 0);
        run.advanceTo(2);
        assertNear(1.5, run.read("cart.speed"));
        run.release("pad.force");
        assertNear(-100, run.read("pad.force"));
        run.run();
        assertEquals(0, run.read("cart.speed"), 0);
        assertEnergyCloses(run);
    }

    @BothSolvers
    void retuningMakesNoJumpAndKeepsTheAccountClosed(Solver solver) {
        Simulation run = new Rig(solver, RATTLE).start(2);
        List<String> state = List.of("rotor.position", "rotor.speed", "wheel.position", "wheel.speed", "motor.current");
        Map<String, String> changes = new TreeMap<>(Map.of(
                "wheel.inertia", "0.03 kg*m^2",
                "gear.stiffness", "900 Nm/rad",
                "gear.backlash", "0.2 deg",
                "gear.ratio", "7",
                "motor.inductance", "3 mH",
                "motor.thermal", DcMotorTest.THERMAL,
                "pad.torque", "0.1 Nm"));
        changes.forEach((key, value) -> {
            run.advance(0.137);
            List<Double> before = state.stream().map(run::read).toList();
            run.retune(run.scene().with(key, value));
            assertEquals(before, state.stream().map(run::read).toList(), key);
            run.advance(0.01);
            assertEnergyCloses(run);
        });
    }

    @BothSolvers
    void afterRetuningTheNewLawHolds(Solver solver) {
        Simulation run = new Rig(solver, CART).at(2);
        run.retune(run.scene().with("cart.mass", 6));
        run.advanceTo(4);
        assertNear(4 / 2.0 + 12 / 6.0, run.read("cart.speed"));
        assertEnergyCloses(run);
    }

    @BothSolvers
    void aSnapshotBringsBackTheSceneTheHeldInputsAndTheSameBits(Solver solver) {
        Simulation run = new Rig(solver, RATTLE).start(1);
        run.advanceTo(0.3217);
        run.set("pad.torque", 0.2);
        Snapshot snapshot = run.snapshot();
        run.run();
        List<Double> end = readAll(run);
        List<Event> events = List.copyOf(run.events());
        EnergyAccount energy = run.energy();
        run.release("pad.torque");
        run.retune(run.scene().with("gear.ratio", 3));
        run.advance(0.1);
        run.restore(snapshot);
        assertEquals(0.3217, run.time(), 0);
        run.run();
        assertEquals(end, readAll(run));
        assertEquals(events, run.events());
        assertEquals(energy, run.energy());
    }

    @BothSolvers
    void aResetRunGivesTheBitsOfAFreshOne(Solver solver) {
        Simulation run = new Rig(solver, RATTLE).at(1);
        List<Double> end = readAll(run);
        run.reset();
        run.run();
        assertEquals(end, readAll(run));
    }

    @Test
    void theOtherSolverCanTakeOverFromASnapshot() {
        Simulation exact = new Rig(Solver.EXACT, RATTLE).at(0.33);
        Simulation general = new Rig(Solver.DP853, CART).start(1);
        general.restore(exact.snapshot());
        exact.advanceTo(1);
        general.advanceTo(1);
        assertNear(exact.read("wheel.position"), general.read("wheel.position"), 1e-6);
    }

    @BothSolvers
    void recordingsAndWatchesSeeTheTrueMotion(Solver solver) {
        Simulation run = new Rig(solver, CART)
                .with("push.force", "{sine: {amplitude: 2 N, frequency: 1 Hz}}")
                .start(1);
        run.advanceTo(0.1);
        List<Double> times = new ArrayList<>();
        run.record(List.of("cart.speed"), 0.07, (time, values) -> {
            assertEquals((1 - Math.cos(2 * Math.PI * time)) / (2 * Math.PI), values[0], 1e-8);
            times.add(time);
        });
        Extremes speed = run.watch("cart.speed");
        run.advanceTo(0.75);
        assertNear(1 / Math.PI, speed.max());
        speed.clear();
        run.run();
        assertNear(0.5 / Math.PI, speed.max());
        assertEquals(13, times.size());
        assertEquals(0.14, times.get(0), 0);
        assertEquals(0.98, times.get(12), 0);
    }

    @Test
    void aPulseWhoseWidthKeepsChangingAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Simulation run = new Rig(Solver.EXACT, RATTLE)
                .with("motor.supply", "{voltage: 24 V, pwm_frequency: 20 kHz}")
                .start(1000);
        long bytes = -1;
        for (int round = 0; round < 20 && bytes != 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int k = 0; k < 200; k++) {
                run.set("motor.voltage", 12 + run.time());
                run.advance(2e-3);
            }
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertEquals(0, bytes);
        assertEnergyCloses(run);
    }

    @Test
    void steadySteppingAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Rig servo = new Rig(Solver.EXACT, ServoMotorTest.SERVO)
                .plus("axis: {type: controller, drives: motor, measures: rotor, speed: 10 rad/s}");
        Map.of(new Rig(Solver.EXACT, RATTLE), "motor.voltage", servo, "axis.speed")
                .forEach((rig, input) -> {
                    Simulation run = rig.start(1000);
                    double[] last = new double[1];
                    run.record(List.of("rotor.position"), 1e-3, (time, values) -> last[0] = values[0]);
                    // Modes are built, the event log fills and the compiler does its work; then a round must cost
                    // nothing.
                    long bytes = -1;
                    for (int round = 0; round < 400 && bytes != 0; round++) {
                        long before = threads.getCurrentThreadAllocatedBytes();
                        for (int k = 0; k < 2000; k++) {
                            run.set(input, k % 200 < 100 ? 12 : -12);
                            run.advance(1e-3);
                            last[0] += run.read("rotor.speed");
                        }
                        bytes = threads.getCurrentThreadAllocatedBytes() - before;
                    }
                    assertEquals(0, bytes, input);
                });
    }
}
