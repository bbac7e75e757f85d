package org.pushrod.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pushrod.scene.Samples.ACTUATOR;
import static org.pushrod.scene.Samples.assertRefused;
import static org.pushrod.scene.Samples.edited;
import static org.pushrod.scene.Samples.parse;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pushrod.core.SceneException;

class WrongInputTest {
    @Test
    void aFaultyPartDoesNotCondemnAGoodCheckOnAForce() {
        String text = edited("4.27 ohm", "4.27 V")
                .replace("rod.position", "screw.force")
                .replace("5 mm", "5 N");
        assertEquals(
                1,
                assertRefused(() -> parse(text), "motor.resistance").problems().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            4.27 ohm | 4.27 V | scene:14: motor.resistance: expected a resistance
            4.27 ohm | 4.27 | scene:14: motor.resistance: '4.27' needs a unit
            4.27 ohm | .nan | scene:14: motor.resistance: '.nan' is not a finite number
            4.27 ohm | 4,270 ohm | scene:14: motor.resistance: '4,270' is ambiguous: it may mean 4.270 or 4270
            4.27 ohm | "" | scene:14: motor.resistance: expected a resistance
            0.002 Nm | -0.002 Nm | scene:19: gear.damping: must not be negative
            0.6 deg | 0.6 | scene:19: gear.backlash: '0.6' needs a unit
            0.6 deg | 0,6 deg | scene:19: gear.backlash: inside {...} a comma ends the entry
            20 Nm/rad | 20,000 Nm/rad | may mean 20.000 Nm/rad or 20000 Nm/rad
            10 N/um | 10 Nm/rad | scene:20: screw.stiffness: expected a linear stiffness
            [1.2 s | [1,2 s | write a decimal point, as in 1.2 s
            [0 s | [1.5 s | scene:13: motor.voltage.steps.2.time: times must not fall
            -9 V]] | -9 V]], repeat: 1 s | motor.voltage.repeat: must be at least the last time
            inductance | inductence | scene:15: motor.inductence: unknown key; did you mean inductance?
            dc_motor | dc_moter | scene:11: motor.type: unknown value 'dc_moter'; did you mean dc_motor?
            body: rotor | body: rotr | scene:12: motor.body: unknown body 'rotr'; did you mean rotor?
            body: rotor | body: gear | scene:12: motor.body: 'gear' is no body
            ratio: 18.42, | ratio: 18.42, ratio: 2, | scene:18: gear.ratio: is repeated
            {mass: 50 g} | {} | scene:8: rod: has no inertia and no mass
            {mass: 50 g} | {mass: 0 g} | rod
            load: {type | rod: {type | scene:21: rod: a body has this name too
            format: 1 | format: 2 | scene:2: format: 2 needs a newer Pushrod
            duration: 2 s | duraton: 2 s | scene:4: duraton: unknown key; did you mean duration?
            duration: 2 s | duration: 0 s | scene:4: duration: must be above 0
            rod.position | rod.positon | scene:23: checks.1.signal: unknown signal 'rod.positon'; did you mean rod.position?
            to: 1 s | to: 3 s | scene:23: checks.1.to: lies after the end of the run
            to: 1 s | from: 1.5 s, to: 1 s | checks.1: from must come before to
            equals: 5 mm | equals: 5 N | checks.1.equals: expected a length
            , within: 10 % | "" | checks.1.within: is missing
            to: 1 s | reaching: 1 mm | checks.1.reaching: goes with take: time
            type: dc_motor | model: A-max 22 11012 | is in no catalogue; did you mean A-max 22 110120?
            type: dc_motor | model: A-max 22 | fits 12 models
            type: gear | type: gear, model: 4A90L6 | 4A90L6 is of type induction_motor, not gear
            {mass: 50 g} | {mass: 50 g | the { on line 8 is not closed
            title: Sample | title: A: B | scene:3: not valid YAML
            """)
    void oneMistakeGivesOneErrorWithItsPlace(String old, String wrong, String error) {
        SceneException refusal = assertRefused(() -> parse(edited(old, wrong)), error);
        assertEquals(1, refusal.problems().size(), refusal.getMessage());
    }

    @Test
    void allErrorsComeAtOnceInTheOrderOfTheFile() {
        String text = edited(
                "rod.position", "rod.sped", "4.27 ohm", "4.27 V", "0.002 Nm", "-2 Nm", "title:", "title: A\ntitle:");
        List<String> places = assertRefused(() -> parse(text)).problems().stream()
                .map(problem -> problem.substring(0, problem.indexOf(' ')))
                .toList();
        assertEquals(List.of("scene:4:", "scene:15:", "scene:20:", "scene:24:"), places);
    }

    @Test
    void rigidLinksThatContradictEachOtherAreRefused() {
        String links =
                "  a: {type: gear, from: rotor, to: nut, ratio: 2}\n  b: {type: gear, from: rotor, to: nut, ratio: 3}\n";
        assertRefused(() -> parse(edited("  load:", links + "  load:")), "scene:2");
    }

    @Test
    void whatIsNoSceneIsRefused() {
        assertRefused(() -> parse(""), "is empty");
        assertRefused(() -> parse("- a\n- b"), "is no scene");
        assertRefused(() -> parse("format: 1\nsize: conveyor"), "pushrod size");
        assertRefused(() -> parse(ACTUATOR + "---\n" + ACTUATOR), "a second document");
        assertRefused(() -> parse(edited("  rod: {", "\trod: {")), "scene:8: not valid YAML: a tab");
        assertRefused(() -> Scenes.load(Path.of("no such.yaml")), "no such.yaml: no such file");
    }

    @Test
    void aMutatedSceneGivesASceneOrARefusal() {
        String[] pieces = {
            "{", "}", "[", "]", ",", ": ", "\n", "  ", "- ", "&a ", "*a", "!!x ", "? ", "'", "\"", "\\", "|", "#",
            "<<: ", "%", "---", "0", "-", "e99", "e-300", ".", "~", "\t", "\0", "\ud83d", "ground", "rod", "{}", "[]",
            "\"\\U9"
        };
        Random random = new Random(3);
        int accepted = 0;
        for (int i = 0; i < Integer.getInteger("pushrod.fuzz", 4000); i++) {
            StringBuilder text = new StringBuilder(ACTUATOR);
            for (int n = 1 + random.nextInt(3); n > 0; n--) {
                int at = random.nextInt(text.length());
                int from = random.nextInt(text.length() - 20);
                String piece = random.nextBoolean()
                        ? pieces[random.nextInt(pieces.length)]
                        : text.substring(from, from + random.nextInt(20));
                text.replace(at, at + random.nextInt(6), piece);
            }
            try {
                assertFalse(parse(text.toString()).signals().isEmpty());
                accepted++;
            } catch (SceneException refusal) {
                assertTrue(
                        refusal.problems().stream().allMatch(line -> line.startsWith("scene:")), refusal.getMessage());
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
        assertTrue(accepted > 50, "too few mutants were scenes: " + accepted);
    }
}
