package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.pushrod.scene.physics.Rig.assertNear;

import java.util.List;
import java.util.Map;
import org.pushrod.core.Result;
import org.pushrod.core.Solver;
import org.pushrod.core.Verdict;

/** Each {@code take} of a check, and each form of an input, on signals that are known in closed form. */
class ChecksTest {
    /** The position is cos(10 t). */
    private static final String SWING = """
            bodies:
              bob: {mass: 1 kg, position: 1 m}
            parts:
              spring: {type: spring, from: ground, to: bob, stiffness: 100 N/m}
            """;

    private static Rig pushed(Solver solver, String force) {
        return new Rig(solver, "bodies:\n  cart: {mass: 1 kg}\nparts:\n")
                .plus("push: {type: load, body: cart, force: " + force + "}");
    }

    @BothSolvers
    void meanRmsAndChangeAreIntegralsOverTheWindow(Solver solver) {
        Rig rig = new Rig(solver, SWING);
        assertNear((Math.sin(23.7) - Math.sin(1.3)) / 22.4, rig.take("mean", "bob.position", 0.13, 2.37), 1e-6);
        assertNear(
                Math.sqrt(0.5 + (Math.sin(47.4) - Math.sin(2.6)) / 89.6), rig.take("rms", "bob.position", 0.13, 2.37));
        assertNear(Math.cos(23.7) - Math.cos(1.3), rig.take("change", "bob.position", 0.13, 2.37));
        assertNear(Math.cos(23.7), rig.take("final", "bob.position", 0, 2.37));
    }

    @BothSolvers
    void extremesAreFoundBetweenStepsAndAtTheWindowsEnds(Solver solver) {
        Rig rig = new Rig(solver, SWING);
        assertNear(-1, rig.take("min", "bob.position", 0.1, 0.5));
        assertNear(Math.cos(1), rig.take("max", "bob.position", 0.1, 0.5));
        assertNear(Math.cos(2), rig.take("min", "bob.position", 0.1, 0.2));
        assertNear(100, rig.take("max", "bob.acceleration", 0, 7));
    }

    @BothSolvers
    void extremesSeeBothSidesOfAJumpAndFinalTheSideBefore(Solver solver) {
        Rig saw = pushed(solver, "{points: [[0 s, -1 N], [1 s, 3 N]], repeat: 1 s}");
        assertNear(3, saw.take("max", "push.force", 0.5, 1.5));
        assertNear(-1, saw.take("min", "push.force", 0.5, 1.5));
        assertNear(3, saw.take("final", "push.force", 0, 2));
        assertNear(-1, saw.at(2).read("push.force"));
    }

    @BothSolvers
    void timeIsTheFirstArrivalInTheWindowFromEitherSide(Solver solver) {
        Rig rig = new Rig(solver, SWING);
        assertNear(Math.PI / 30, rig.timeTo("bob.position", "0.5 m", 2));
        assertNear(5 * Math.PI / 30, rig.take("time, reaching: 0.5 m", "bob.position", 0.2, 2));
        assertNear(Math.acos(-0.9999) / 10, rig.timeTo("bob.position", "-0.9999 m", 2), 1e-6);
        assertEquals(0, rig.timeTo("bob.position", "1 m", 2), 0);
        assertNear(0.7, pushed(solver, "{steps: [[0.7 s, 5 N]]}").timeTo("push.force", "2 N", 1));
    }

    @BothSolvers
    void aLevelThatIsOnlyTouchedAndHeldIsReached(Solver solver) {
        Rig rig = pushed(solver, "{points: [[0 s, 0 N], [0.3 s, 0.7 N]]}");
        assertNear(0.3, rig.timeTo("push.force", "0.7 N", 1));
        Rig sliding = pushed(solver, "0").plus("floor: {type: friction, body: cart, force: 3 N}");
        assertNear(1.1 / 3, sliding.with("cart.speed", "1.1 m/s").timeTo("cart.speed", "0", 1));
    }

    @BothSolvers
    void aLevelThatIsNeverReachedFails(Solver solver) {
        Verdict verdict = new Rig(solver, SWING)
                .check(2, "{signal: bob.position, take: time, reaching: 1.001 m, below: 5 s}")
                .checks()
                .get(0);
        assertFalse(verdict.passed());
        assertEquals(Double.NaN, verdict.value());
    }

    @BothSolvers
    void eachKindOfVerdictCanPassAndFail(Solver solver) {
        List<String> verdicts = List.of(
                "equals: 2.01 m/s, within: 0.02 m/s", "equals: 2.01 m/s, within: 0.005 m/s",
                "equals: 2.1 m/s, within: 5 %", "equals: 2.1 m/s, within: 4 %",
                "above: 1 m/s, below: 3 m/s", "above: 1 m/s, below: 1.9 m/s");
        for (int k = 0; k < verdicts.size(); k++) {
            Result result = pushed(solver, "2 N").check(1, "{signal: cart.speed, " + verdicts.get(k) + "}");
            assertEquals(k % 2 == 0, result.passed(), verdicts.get(k));
        }
    }

    @BothSolvers
    void sumsAndProductsOfSignalsAreTakenAsTrulyAsStates(Solver solver) {
        Rig rig = new Rig(solver, """
                bodies:
                  rotor: {inertia: 1 kg*m^2}
                parts:
                  drive: {type: motion, body: rotor, speed: {sine: {amplitude: 10 rad/s, frequency: 1 Hz}}}
                  pad: {type: friction, body: rotor, torque: 0, viscous: 2 Nm*s/rad}
                  motor: {type: dc_motor, body: rotor, resistance: 1 ohm, torque_constant: 1e-12 Nm/A,
                          voltage: {sine: {amplitude: 2 V, frequency: 3 Hz}}}
                """);
        // The power is 4 sin^2, and the heat 100 (t - sin(4 pi t) / (4 pi)).
        assertNear(2, rig.take("mean", "motor.power", 0, 1));
        assertNear(4 * Math.sqrt(3.0 / 8), rig.take("rms", "motor.power", 0, 1), 1e-6);
        assertNear(4, rig.take("max", "motor.power", 0, 1));
        assertNear(50, rig.take("mean", "pad.heat", 0, 1), 1e-6);
        assertNear(0.75, rig.timeTo("pad.heat", "75 J", 1), 1e-6);
        assertNear(50, rig.take("change", "pad.heat", 0.25, 0.75));
    }

    @BothSolvers
    void eachFormOfInputGivesItsImpulse(Solver solver) {
        Map<String, Double> impulses = Map.of(
                "{steps: [[0.5 s, 2 N], [1 s, -1 N]]}", 1 - 2.0,
                "{steps: [[0.2 s, 2 N], [0.5 s, 1 N]], repeat: 0.8 s}", 3 * 0.9 + 0.7,
                "{points: [[1 s, 2 N], [2 s, 4 N]]}", 2 + 3 + 4.0,
                "{points: [[0 s, 0 N], [0.5 s, 4 N]], repeat: 1.25 s}", 2 * 4 + 1.0,
                "{sine: {amplitude: 2 N, frequency: 0.25 Hz, phase: 90 deg, offset: 1 N}}", 3 - 4 / Math.PI);
        impulses.forEach((force, impulse) ->
                assertNear(impulse, pushed(solver, force).at(3).read("cart.speed")));
    }
}
