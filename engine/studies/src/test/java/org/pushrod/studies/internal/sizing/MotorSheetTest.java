package org.pushrod.studies.internal.sizing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pushrod.core.Scene;
import org.pushrod.core.Simulation;
import org.pushrod.core.internal.bind.CatalogEntry;
import org.pushrod.scene.Scenes;
import org.pushrod.scene.internal.catalog.Catalog;

/** Each A-max 22 winding, simulated from its constants, against the figures that its sheet prints beside them. */
class MotorSheetTest {
    @TestFactory
    Stream<DynamicTest> eachWindingMeetsItsSheetWithinTwoPercent() {
        List<CatalogEntry> windings = CatalogEntry.matching("A-max 22", Catalog.builtIn());
        assertEquals(12, windings.size());
        return windings.stream().map(motor -> DynamicTest.dynamicTest(motor.model(), () -> compare(motor)));
    }

    private static void compare(CatalogEntry motor) {
        double noLoadSpeed = run(motor, "0 Nm", "{signal: rotor.speed, above: 0}");
        // The peak comes once the current has risen, and before the winding has warmed.
        double stallTorque = run(motor, "1 Nm", "{signal: motor.torque, take: max, above: 0}");
        double time = run(
                motor,
                "0 Nm",
                "{signal: rotor.speed, take: time, above: 0, reaching: " + -Math.expm1(-1) * noLoadSpeed + " rad/s}");
        double[] shares = {
            noLoadSpeed / motor.number("info.no_load_speed", "rad/s"),
            stallTorque / motor.number("info.stall_torque", "Nm"),
            time / motor.number("info.mechanical_time", "s")
        };
        System.out.printf(
                Locale.ROOT,
                "%s over its sheet: speed %.4f, stall torque %.4f, time constant %.4f%n",
                motor.model(),
                shares[0],
                shares[1],
                shares[2]);
        assertArrayEquals(new double[] {1, 1, 1}, shares, 0.02);
    }

    private static double run(CatalogEntry motor, String brake, String check) {
        Scene scene = Scenes.parse("""
                format: 1
                duration: 0.4 s
                bodies: {rotor: {inertia: 0 g*cm^2}}
                parts:
                  motor: {type: dc_motor, model: %s, body: rotor, voltage: %s}
                  brake: {type: friction, body: rotor, torque: %s}
                checks: [%s]
                """.formatted(motor.model(), motor.text("info.nominal_voltage"), brake, check));
        return Simulation.of(scene).run().checks().get(0).value();
    }
}
