package org.pushrod.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweep, limit and fit as a user calls them, on a block whose final speed is (push - 4 N) x 1 s / 2 kg. */
class StudyCommandsTest {
    @TempDir
    Path folder;

    private Path scene;
    private Path csv;

    @BeforeEach
    void writeScene() throws IOException {
        csv = folder.resolve("rows.csv");
        scene = Files.writeString(folder.resolve("block.yaml"), """
                format: 1
                duration: 1 s
                bodies:
                  block: {mass: 2 kg} # weighed
                parts:
                  push: {type: load, body: block, force: 10 N}
                  rub: {type: friction, body: block, force: 4 N}
                checks:
                  - {name: <b>slow</b>, signal: block.speed, below: 4.5 m/s}
                """);
    }

    @Test
    void aGridGivesARowForEachRunAndAReport() throws IOException {
        Path report = folder.resolve("report.html");
        call("sweep", "--vary push.force=8N..16N:3 --vary block.mass=2kg,4kg --csv", csv, "--report", report)
                .expect(1, "5 of 6 runs passed", "--set push.force=16N --set block.mass=2kg");
        List<String> rows = Files.readAllLines(csv);
        assertEquals("push.force [N],block.mass [kg],<b>slow</b> [m/s],passed,reason", rows.get(0));
        for (int run = 0; run < 6; run++) {
            String[] cells = rows.get(run + 1).split(",", -1);
            int push = 8 + 4 * (run / 2);
            assertEquals((push - 4.0) / (2 + 2 * (run % 2)), Double.parseDouble(cells[2]), 1e-9);
            assertEquals(run == 4 ? "0" : "1", cells[3]);
        }
        String html = Files.readString(report);
        assertTrue(html.contains("Where it passes") && html.contains("&lt;b&gt;slow") && !html.contains("<b>slow"));
    }

    @Test
    void theWorstCasesCommandGivesTheSameBits() {
        Invocation sweep = call(
                        "sweep", "--set rub.force=3N --vary push.force=normal(8N,5%) --samples 50 --seed 4 --json")
                .expect(0);
        String[] words =
                sweep.json("worst.command").substring("./pushrod ".length()).split(" ", -1);
        var again = new ArrayList<>(List.of(words));
        again.add("--json");
        assertEquals(sweep.json("checks.1.max"), Invocation.of(again.toArray()).json("checks.1.value"));
    }

    @Test
    void aKilledProcessIsResumed() throws Exception {
        String flags = "--vary push.force=5N..15N --samples ";
        Process process = new ProcessBuilder(Invocation.process(words("sweep", flags + "100000000 --csv", csv)))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (process.isAlive() && (!Files.exists(csv) || Files.size(csv) < 2000)) {
                Thread.sleep(10);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        int runs = Files.readAllLines(csv).size() + 100;
        call("sweep", flags + runs + " --resume --csv", csv).expect(1, "Resuming", "of " + runs + " runs passed");
        Path whole = folder.resolve("whole.csv");
        call("sweep", flags + runs + " --threads 1 --csv", whole).expect(1);
        assertEquals(Files.readString(whole), Files.readString(csv));
    }

    @Test
    void badSweepsAreRefusedBeforeAnyFileIsTouched() throws IOException {
        String before = Files.readString(scene);
        call("sweep", "--vary push.forse=1N..2N:3 --vary block.mass=1..2:3 --csv", csv)
                .expect(2, "did you mean", "needs a unit");
        call("sweep", "--vary push.force=1N,2N --csv", scene).expect(2, "has another use");
        call("sweep", "--vary push.force=1N,2N --csv", csv, "--report", csv).expect(2, "has another use");
        call("sweep", "--vary push.force=1N,2N --resume").expect(2, "needs --csv");
        call("sweep", "--vary push.force=1N,2N --threads 0").expect(2, "--threads");
        call("sweep", "--vary push.force=1N,2N --samples 5").expect(2, "no key is random");
        assertFalse(Files.exists(csv));
        assertEquals(before, Files.readString(scene));
    }

    @Test
    void limitGivesTheValueAndTheCheck() {
        Invocation found = call("limit", "--vary push.force=5N..50N --json").expect(0);
        assertEquals(4 + 2 * 4.5, Double.parseDouble(found.json("value")), 1e-5);
        assertEquals("<b>slow</b>", found.json("failing_checks.1"));
        call("limit", "--vary push.force=20N..50N --json").expect(1, "\"value\": null");
        call("limit", "--vary push.force=20N").expect(2, "FROM..TO");
    }

    @Test
    void fitWritesASceneThatFollowsTheLog() throws IOException {
        // 3 kg, pushed with 13 N from 1 m/s.
        var text = new StringBuilder("time [s],F [N],v [m/s]\n");
        for (int i = 0; i <= 50; i++) {
            text.append(0.02 * i + ",13," + (1 + 3 * 0.02 * i) + "\n");
        }
        Path log = Files.writeString(folder.resolve("bench.csv"), text);
        Path fitted = folder.resolve("out/fitted.yaml");
        Path report = folder.resolve("fit.html");
        String flags = "--match block.speed=v --free block.mass --feed push.force=F,block.speed=v --json --log";
        Invocation fit =
                call("fit", flags, log, "--scene", fitted, "--report", report).expect(0);
        assertEquals(3, Double.parseDouble(fit.json().mapping("parameters").text("block.mass")), 1e-6);
        assertTrue(Files.readString(fitted).contains("# weighed"));
        assertTrue(Files.readString(report).contains("fitted model"));
        assertEquals(
                4, Double.parseDouble(Invocation.of("run", fitted, "--json").json("checks.1.value")), 1e-6);
        call("fit", flags, log, "--scene", log).expect(2, "has another use");
    }

    private Invocation call(String command, String flags, Object... more) {
        return Invocation.of(words(command, flags, more));
    }

    private Object[] words(String command, String flags, Object... more) {
        var words = new ArrayList<Object>(List.of(command, scene));
        words.addAll(List.of(flags.split(" ", -1)));
        words.addAll(List.of(more));
        return words.toArray();
    }
}
