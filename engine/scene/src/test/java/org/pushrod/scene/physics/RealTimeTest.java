package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pushrod.core.Options;
import org.pushrod.core.Scene;
import org.pushrod.core.Simulation;
import org.pushrod.core.SimulationException;
import org.pushrod.core.Snapshot;
import org.pushrod.core.Solver;
import org.pushrod.scene.Scenes;

/** Looking ahead moves work to earlier steps, and changes nothing else. */
class RealTimeTest {
    private static final Options REAL_TIME = Options.defaults().withRealTime(true);
    private static final double STEP = 0.001;

    /** It reaches the stop after 3 s. */
    private static final String CART = """
            bodies:
              cart: {mass: 2 kg, speed: 1 m/s}
            parts:
              push: {type: load, body: cart, force: 0 N}
              stop: {type: end_stop, body: cart, max: 3 m, stiffness: 1 N/um, damping: 100 N*s/m}
            """;

    private static void step(Simulation run, int steps) {
        for (int k = 0; k < steps; k++) {
            run.advance(STEP);
        }
    }

    @Test
    void theModesOfAnImpactAreBuiltBeforeItHappens() {
        Scene scene = new Rig(Solver.EXACT, CART).scene(4, "");
        Simulation plain = Simulation.of(scene);
        step(plain, 3100);
        Simulation run = Simulation.of(scene, REAL_TIME);
        assertEquals(1, run.statistics().modes());
        step(run, 2999);
        assertEquals(0, run.statistics().events());
        assertEquals(plain.statistics().modes(), run.statistics().modes());
    }

    @Test
    void aFailureAheadIsToldOnlyIfTheRunComesToIt() {
        Scene scene = new Rig(Solver.EXACT, CART)
                .with("stop.stiffness", "1e30 N/m")
                .with("cart.position", "2.9 m")
                .scene(4, "");
        Simulation run = Simulation.of(scene, REAL_TIME);
        step(run, 50);
        Snapshot before = run.snapshot();
        run.set("push.force", -100);
        step(run, 200);
        assertEquals(2.95 + 0.2 - 25 * 0.2 * 0.2, run.read("cart.position"), 1e-12);
        run.restore(before);
        assertThrows(SimulationException.class, () -> step(run, 100));
        assertEquals(0.1, run.time(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"znl8-jam", "znl8-pwm", "conveyor-start", "linear-car-crash"})
    void everyBitIsTheSame(String name) {
        Scene scene = Scenes.builtIn(name);
        assertEquals(history(scene, Options.defaults()), history(scene, REAL_TIME));
    }

    private static List<Object> history(Scene scene, Options options) {
        Simulation run = Simulation.of(scene, options);
        List<Object> seen = new ArrayList<>();
        step(run, 100);
        Snapshot early = run.snapshot();
        step(run, 300);
        run.restore(early);
        for (int round = 0; round < 3; round++) {
            step(run, 300);
            run.advance(0);
            scene.signals().forEach(signal -> seen.add(run.read(signal.name())));
            run.retune(scene.with("ambient", 30 + round));
        }
        seen.addAll(List.of(
                run.events(), run.energy(), run.result(), run.statistics().steps()));
        return seen;
    }

    @Test
    void steadyStepsAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Simulation run = Simulation.of(
                new Rig(Solver.EXACT, CART).with("cart.speed", "0 m/s").scene(4, ""), REAL_TIME);
        // The least of several, since the JVM itself allocates now and then as it swaps compiled code.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 8; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int k = 0; k < 2000; k++) {
                run.set("push.force", k % 2 - 0.5);
                run.advance(STEP);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, least);
        assertTrue(run.read("cart.position") < 0);
    }
}
