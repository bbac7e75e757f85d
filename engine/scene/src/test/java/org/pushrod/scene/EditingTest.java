package org.pushrod.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pushrod.scene.Samples.ACTUATOR;
import static org.pushrod.scene.Samples.assertRefused;
import static org.pushrod.scene.Samples.edited;
import static org.pushrod.scene.Samples.parse;
import static org.pushrod.scene.Samples.part;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pushrod.core.Scene;
import org.pushrod.core.Signal;
import org.pushrod.core.Simulation;
import org.pushrod.core.Verdict;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.core.internal.bind.Tunable;
import org.pushrod.core.internal.spec.CheckSpec;
import org.pushrod.core.internal.spec.Input;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.spec.Values;
import org.pushrod.core.internal.units.Units;
import org.pushrod.scene.internal.yaml.YamlWriter;

class EditingTest {
    private static final String RAIL = """
            {type: rail, body: rod, spacing: {along: 1 m, across: 1 m}, dynamic_rating: 1 kN, static_rating: 1 kN,
             masses: [{mass: 2 kg, at: [0, 0, 5 mm]}]}""";

    private final BoundScene scene = parse(ACTUATOR);

    @Test
    void anEditLeavesTheOriginalAndKeepsEveryBit() {
        double value = Math.nextUp(Math.PI);
        BoundScene changed = scene.with("motor.resistance", value).with("rod.mass", "1 kg");
        assertEquals(value, part(changed, "motor").number("resistance"));
        assertEquals(value, changed.tunable("parts.motor.resistance").value());
        assertEquals(1, changed.machine().bodies().get(2).values().number("mass"));
        assertEquals(4.27, part(scene, "motor").number("resistance"));
        assertSame(part(scene, "gear"), part(changed, "gear"));
    }

    @Test
    void anEditOfAnyNumberGivesWhatReadingItAfreshGives() {
        BoundScene full = scene.with("rail", RAIL).with("motor.model", "110120");
        int edited = 0;
        for (Tunable tunable : full.tunables()) {
            // A screw's efficiency cannot be given beside its friction.
            if (!tunable.key().equals("screw.efficiency")
                    && tunable.value() != 0
                    && Double.isFinite(tunable.value())
                    && tunable.param().kind() != Param.Kind.COUNT) {
                double value =
                        tunable.value() * (tunable.value() == tunable.param().min() ? 1.01 : 0.99);
                BoundScene changed = full.with(tunable.key(), value);
                BoundScene afresh = parse(YamlWriter.print(changed.writtenTree()));
                assertEquals(value, afresh.tunable(tunable.key()).value(), tunable.key());
                assertEquals(
                        afresh.checks().get(0).to(), changed.checks().get(0).to());
                edited++;
            }
        }
        assertTrue(edited > 30, "only " + edited);
    }

    @Test
    void nestedKeysReachIntoListsDefaultsAndTheCatalogue() {
        BoundScene changed = scene.with("rail", RAIL)
                .with("motor.model", "A-max 22 110120")
                .with("motor.thermal.winding_time", 5)
                .with("rail.masses.1.mass", 3)
                .with("rail.gravity.x", "1 m/s^2")
                .with("motor.voltage.steps.2.value", "-6V");
        Values thermal = part(changed, "motor").group("thermal");
        assertEquals(5, thermal.number("winding_time"));
        assertEquals(313, thermal.number("housing_time"));
        assertEquals(3, part(changed, "rail").list("masses").get(0).number("mass"));
        assertArrayEquals(new double[] {1, 0, -9.80665}, part(changed, "rail").vector("gravity"));
        assertArrayEquals(
                new double[] {9, -6}, ((Input.Table) part(changed, "motor").input("voltage")).values());
        assertRefused(() -> changed.with("rail.masses.0.mass", 1), "count from 1");
    }

    @Test
    void unitsFollowTheBodyThatALinkDrives() {
        assertTrue(Units.fits(scene.tunable("gear.stiffness").unit(), "Nm/rad"));
        assertTrue(Units.fits(scene.tunable("screw.backlash").unit(), "m"));
        assertEquals(Tunable.Origin.WRITTEN, scene.tunable("screw.stiffness").origin());
        assertEquals("N/um", scene.tunable("screw.stiffness").writtenUnit());
        assertRefused(() -> scene.with("gear.to", "rod"), "gear.stiffness: expected a linear stiffness");
    }

    @Test
    void partsAndBodiesComeAndGoTogether() {
        BoundScene changed = scene.with(List.of(
                Edit.set("tie", "{type: spring, from: rod, to: cart, stiffness: 1 N/mm}"),
                Edit.set("cart", "{mass: 1 kg}"),
                Edit.remove("load")));
        List<String> names = changed.signals().stream().map(Signal::name).toList();
        assertTrue(names.contains("tie.force") && names.contains("cart.speed") && !names.contains("load.force"));
    }

    @Test
    void aWrongEditIsRefused() {
        assertRefused(() -> scene.with("motr.voltage", 1), "did you mean motor?");
        assertRefused(() -> scene.with("motor.voltag", 1), "did you mean voltage?");
        assertRefused(() -> scene.with("motor.resistance", Double.NaN), "not a finite number");
        assertRefused(() -> scene.with("motor.resistance", -1), "motor.resistance: must");
        assertRefused(() -> scene.with("motor.voltage", "{steps: [[0 s, 1 V]"), "expected ',' or ']'");
        assertRefused(() -> scene.with("rod", "null"), "unknown body 'rod'");
        assertRefused(() -> scene.tunable("motor.type"), "no key that takes a number");
    }

    @Test
    void aCheckCutOffByAShorterRunIsNeverPassed() {
        Scene shorter = scene.with("duration", "0.5 s");
        Verdict verdict = Simulation.of(shorter).run().checks().get(0);
        assertFalse(verdict.decided() || verdict.passed());
        assertTrue(shorter.notes().toString().contains("after the shortened run"));
        assertEquals(
                3,
                scene.with("checks.1.to", "null")
                        .with("duration", 3)
                        .checks()
                        .get(0)
                        .to());
    }

    @Test
    void aTemperatureCheckTakesItsToleranceAsADifference() {
        String check = "{signal: motor.winding_temperature, equals: 300 K, within: 2 K, expect: fail}";
        CheckSpec spec = scene.with("motor.model", "110120")
                .with("checks.2", check)
                .checks()
                .get(1);
        assertEquals(24.85, spec.low(), 1e-12);
        assertEquals(28.85, spec.high(), 1e-12);
        assertTrue(spec.expectedToFail());
        assertEquals(4.5e-3, scene.checks().get(0).low(), 1e-15);
    }
}
