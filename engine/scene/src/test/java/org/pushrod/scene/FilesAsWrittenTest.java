package org.pushrod.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pushrod.scene.Samples.ACTUATOR;
import static org.pushrod.scene.Samples.assertRefused;
import static org.pushrod.scene.Samples.edited;
import static org.pushrod.scene.Samples.parse;
import static org.pushrod.scene.Samples.part;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pushrod.core.Scene;
import org.pushrod.core.SceneBuilder;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.CatalogEntry;
import org.pushrod.core.internal.bind.Problems;
import org.pushrod.core.internal.bind.Tunable;
import org.pushrod.core.internal.bind.ValueBinder;
import org.pushrod.core.internal.parts.Parts;
import org.pushrod.core.internal.spec.Input;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.spec.PartSchema;
import org.pushrod.core.internal.spec.Values;
import org.pushrod.scene.internal.catalog.Catalog;

class FilesAsWrittenTest {
    @TempDir
    Path folder;

    private Scene load(String text, String charset) throws IOException {
        return Scenes.load(Files.write(folder.resolve("scene.yaml"), text.getBytes(Charset.forName(charset))));
    }

    private static List<Double> numbers(Scene scene) {
        return BoundScene.of(scene).tunables().stream().map(Tunable::value).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '', Napęd Привод",
        "UTF-8, mark, Napęd Привод",
        "UTF-16LE, mark, Napęd Привод",
        "UTF-16BE, mark, Napęd Привод",
        "UTF-16LE, '', Napęd Привод",
        "UTF-16BE, '', Napęd Привод",
        "UTF-32LE, mark, Napęd Привод",
        "windows-1252, '', Größe à côté",
        "windows-1250, '', Siłownik śrubowy z nakrętką",
        "windows-1250, '', Napęd",
        "windows-1251, '', Привод конвейера"
    })
    void everyEncodingGivesTheSameScene(String charset, String mark, String title) throws IOException {
        String text =
                edited("Sample", title, "0.6 deg", "0.6°", "N/um", "N/µm", "-20 N", "–20\u00a0N", "Nm*s", "N·m·s");
        Scene scene = load((mark.isEmpty() ? "" : "\ufeff") + text.replace("\n", "\r\n"), charset);
        assertEquals(title, scene.title());
        assertEquals(numbers(parse(ACTUATOR)), numbers(scene));
    }

    @Test
    void pastedTextGivesTheSameScene() {
        String pasted =
                edited("4.27 ohm", "4,27 Ω", "g*cm^2", "gcm²", "-9 V", "−9 V").replace(' ', '\u00a0');
        assertEquals(numbers(parse(ACTUATOR)), numbers(parse(pasted)));
    }

    @Test
    void aStrayByteOrALooseAccentSpoilsNothing() throws IOException {
        String[] halves = edited("Sample", "Nape\u0328d", "4.27 ohm", "4.27 Ω").split(" deg,", -1);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(halves[0].getBytes(StandardCharsets.UTF_8));
        bytes.write(("°," + halves[1]).getBytes(StandardCharsets.ISO_8859_1));
        Scene scene = Scenes.load(Files.write(folder.resolve("mixed.yaml"), bytes.toByteArray()));
        assertEquals("Napęd", scene.title());
        assertEquals(numbers(parse(ACTUATOR)), numbers(scene));
    }

    @Test
    void aliasesAndMergesRepeatValues() {
        Scene scene =
                parse(edited("  load: {", "  load: &pull {", "checks:", "  more: {<<: *pull, force: 3 N}\nchecks:"));
        assertEquals("rod", part(scene, "more").text("body"));
        assertEquals(new Input.Constant(3), part(scene, "more").input("force"));
    }

    @Test
    void aLogDrivesAnInputFromTheScenesFolder() throws IOException {
        Files.writeString(folder.resolve("pull.csv"), "time [ms],force [kN]\n-100,0\n100,0.002\n500,0.004\n");
        Scene scene = load(edited("-20 N", "{csv: pull.csv, column: force}"), "UTF-8");
        Input.Table table = (Input.Table) part(scene, "load").input("force");
        assertArrayEquals(new double[] {0, 0.1, 0.5}, table.times());
        assertArrayEquals(new double[] {1, 2, 4}, table.values(), 1e-15);
        assertRefused(
                () -> scene.with("load.force.column", "forse"),
                "pull.csv:1: has no column 'forse'; did you mean force?");
    }

    @Test
    void aUsersCatalogueFillsKeysAndWrittenKeysWin() throws IOException {
        Files.writeString(
                folder.resolve("mine.csv"),
                "Our stock\n\nModel;Type;ratio;backlash [°];efficiency [%];assumed\nG 7;gear;7,5;1,5;80;efficiency\n");
        Scene scene = load(
                edited("title:", "catalogs: [mine.csv]\ntitle:", "type: gear", "model: g7", " ratio: 18.42,", ""),
                "UTF-8");
        Values gear = part(scene, "gear");
        assertEquals(7.5, gear.number("ratio"));
        assertEquals(0.8, gear.number("efficiency"));
        assertEquals(Math.toRadians(0.6), gear.number("backlash"), 1e-15);
        assertFalse(gear.written("ratio"));
        assertTrue(gear.written("backlash"));
        assertTrue(
                scene.notes().toString().contains("efficiency of G 7 are assumed"),
                scene.notes().toString());
    }

    @Test
    void aBrokenCatalogueNamesItsLine() throws IOException {
        Files.writeString(folder.resolve("mine.csv"), "model,type,backlash [deg]\nA,gear,1\nB,gear,wide\nA,gear,2\n");
        Scene scene = load(ACTUATOR, "UTF-8");
        assertRefused(() -> scene.with("catalogs", "mine.csv"), "mine.csv:3: backlash: 'wide'", "mine.csv:4: model");
    }

    @Test
    void everyBuiltInModelFitsItsPart() {
        int bound = 0;
        for (CatalogEntry entry : Catalog.builtIn()) {
            for (PartSchema schema : Parts.schemas()) {
                if (schema.type().equals(entry.type())) {
                    Problems problems = new Problems();
                    List<Param> params = schema.params().stream()
                            .filter(param -> entry.values().has(param.name()))
                            .toList();
                    ValueBinder.bind(entry.values(), entry.model(), params, List.of(), problems);
                    problems.throwIfAny();
                    bound++;
                }
            }
        }
        assertTrue(bound >= 12 + 64, "only " + bound);
    }

    @Test
    void aSceneBuiltInCodeReachesTheCatalogue() {
        Scene scene = new SceneBuilder()
                .set("duration", 1)
                .body("rotor")
                .set("inertia", 0)
                .part("motor", "dc_motor")
                .set("model", "110120")
                .set("body", "rotor")
                .set("voltage", 9)
                .build();
        assertEquals(4.27, part(scene, "motor").number("resistance"));
    }
}
