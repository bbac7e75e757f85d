package org.pushrod.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pushrod.scene.Samples.ACTUATOR;
import static org.pushrod.scene.Samples.edited;
import static org.pushrod.scene.Samples.parse;
import static org.pushrod.scene.Samples.part;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pushrod.core.Scene;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.core.internal.spec.Input;
import org.pushrod.scene.internal.load.Bundle;
import org.pushrod.scene.internal.load.SceneFile;

class SavingTest {
    private final SceneFile file = SceneFile.parse(ACTUATOR, "scene", List.of());

    @Test
    void onlyTheTunedValuesChangeAndTheyKeepTheirUnits() {
        Scene tuned = file.scene()
                .with("motor.resistance", 5.5)
                .with("rod.mass", 0.075)
                .with("motor.voltage.steps.2.time", 1.5);
        assertEquals(edited("4.27 ohm", "5.5 ohm", "50 g", "75 g", "1.2 s", "1.5 s"), file.textOf(tuned));
        assertEquals(ACTUATOR, file.textOf(file.scene()));
    }

    @Test
    void keysAndPartsAreAddedAndRemovedInPlace() {
        Scene tuned = file.scene()
                .with(List.of(
                        Edit.set("motor.current_limit", "1 A"),
                        Edit.set("screw.damping", "300 N*s/m"),
                        Edit.set("jam", "{type: friction, body: rod, force: 500 N}"),
                        Edit.set("checks.2", "{signal: rod.speed, below: 1 m/s}"),
                        Edit.remove("load"),
                        Edit.remove("gear.damping")));
        String expected = edited(
                "mNm/A\n", "mNm/A\n    current_limit: 1 A\n",
                "N/um}", "N/um, damping: 300 N*s/m}",
                "load: {type: load, body: rod, force: -20 N}", "jam: {type: friction, body: rod, force: 500 N}",
                "10 %}\n", "10 %}\n  - {signal: rod.speed, below: 1 m/s}\n",
                ", damping: 0.002 Nm*s/rad", "");
        assertEquals(expected, file.textOf(tuned));
    }

    @Test
    void windowsLineEndsAndWideCharactersSurvive() {
        String text = edited("Sample", "Napęd \ud83d\udd29").replace("\n", "\r\n");
        SceneFile windows = SceneFile.parse(text, "scene", List.of());
        assertEquals(
                text.replace("mNm/A", "mNm/A\r\n    current_limit: 1 A").replace("50 g", "60 g"),
                windows.textOf(
                        windows.scene().with("motor.current_limit", "1 A").with("rod.mass", 0.06)));
    }

    @Test
    void tuningAnAnchoredValueLeavesItsAliasesAsTheyWere() {
        SceneFile shared = SceneFile.parse(edited("0.07 g", "&j 0.07 g", "6 g*cm^2", "*j "), "scene", List.of());
        BoundScene saved = parse(shared.textOf(shared.scene().with("rotor.inertia", 1e-7)));
        assertEquals(1e-7, saved.tunable("rotor.inertia").value());
        assertEquals(7e-9, saved.tunable("nut.inertia").value());
    }

    @Test
    void aBlockCanBecomeASingleValue() {
        String block = "voltage:\n      steps:\n      - [0 s, 9 V]\n      - [1.2 s, -9 V]";
        String steps = "voltage: {steps: [[0 s, 9 V], [1.2 s, -9 V]]}";
        SceneFile tall = SceneFile.parse(edited(steps, block), "scene", List.of());
        assertEquals(edited(steps, "voltage: 6 V"), tall.textOf(tall.scene().with("motor.voltage", "6 V")));
    }

    @Test
    void aLogIsStillFoundFromAnotherFolderOrMachine(@TempDir Path folder) throws IOException {
        Path log = Files.writeString(folder.resolve("pull.csv"), "time [s],force [N]\n0,1\n1,2\n");
        Path original = Files.writeString(folder.resolve("a.yaml"), edited("-20 N", "{csv: pull.csv, column: force}"));
        SceneFile opened = SceneFile.open(original.toString(), List.of());
        opened.save(opened.scene(), folder.resolve("tuned/b.yaml"));
        assertEquals(
                edited("-20 N", "{csv: ../pull.csv, column: force}"), Files.readString(folder.resolve("tuned/b.yaml")));

        Bundle bundle = opened.bundle(opened.scene().with("rod.mass", 2));
        Files.delete(log);
        BoundScene shipped = bundle.load().scene();
        assertArrayEquals(
                new double[] {1, 2}, ((Input.Table) part(shipped, "load").input("force")).values());
        assertEquals(2, shipped.tunable("rod.mass").value());
    }
}
