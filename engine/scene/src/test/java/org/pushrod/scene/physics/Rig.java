package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.pushrod.core.Options;
import org.pushrod.core.Result;
import org.pushrod.core.Scene;
import org.pushrod.core.Simulation;
import org.pushrod.core.Solver;
import org.pushrod.scene.Scenes;

/** A small scene on the test bench. Every run that it makes must close its energy account. */
final class Rig {
    private final Solver solver;
    private final String text;
    private final List<String[]> changes;

    /** Takes a scene with no format, duration or checks. */
    Rig(Solver solver, String text) {
        this(solver, text, List.of());
    }

    private Rig(Solver solver, String text, List<String[]> changes) {
        this.solver = solver;
        this.text = text;
        this.changes = changes;
    }

    Rig with(String key, String value) {
        List<String[]> more = new ArrayList<>(changes);
        more.add(new String[] {key, value});
        return new Rig(solver, text, more);
    }

    /** Adds a part, to a scene that lists its parts last. */
    Rig plus(String part) {
        return new Rig(solver, text + "  " + part + "\n", changes);
    }

    Scene scene(double duration, String checks) {
        Scene scene = Scenes.parse("format: 1\nduration: " + duration + " s\n" + text);
        for (String[] change : changes) {
            scene = scene.with(change[0], change[1]);
        }
        return checks.isEmpty() ? scene : scene.with("checks", "[" + checks + "]");
    }

    Simulation start(double duration) {
        return Simulation.of(scene(duration, ""), Options.defaults().withSolver(solver));
    }

    /** A fresh run, stopped at a time. */
    Simulation at(double time) {
        Simulation simulation = start(time);
        simulation.run();
        assertEnergyCloses(simulation);
        return simulation;
    }

    Result check(double duration, String checks) {
        Simulation simulation =
                Simulation.of(scene(duration, checks), Options.defaults().withSolver(solver));
        Result result = simulation.run();
        assertEnergyCloses(simulation);
        return result;
    }

    /** What a check takes from a window. */
    double take(String take, String signal, double from, double to) {
        String check = "{signal: " + signal + ", take: " + take + ", from: " + from + " s, to: " + to + " s, above: 0}";
        return check(to, check).checks().get(0).value();
    }

    /** When a signal first reaches a level. */
    double timeTo(String signal, String level, double duration) {
        return take("time, reaching: " + level, signal, 0, duration);
    }

    static void assertEnergyCloses(Simulation simulation) {
        assertTrue(simulation.energy().relativeResidual() < 1e-6, () -> "open account: " + simulation.energy());
    }

    /** Within a share of the expected value. */
    static void assertNear(double expected, double actual, double share) {
        assertEquals(expected, actual, Math.abs(expected) * share);
    }

    /** Within a ten-millionth. */
    static void assertNear(double expected, double actual) {
        assertNear(expected, actual, 1e-7);
    }
}
