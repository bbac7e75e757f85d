package org.pushrod.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pushrod.cli.internal.Main;
import org.pushrod.core.SceneException;

class SparkSweepTest {
    private static final int RUNS = 1000;
    private static final String SCENE = """
            format: 1
            duration: 1 s
            bodies:
              rotor: {inertia: 5 g*cm^2}
              nut: {inertia: 6 g*cm^2}
            parts:
              motor: {type: dc_motor, body: rotor, voltage: {csv: volts.csv, column: u},
                      resistance: 4 ohm, inductance: 0.3 mH, torque_constant: 10 mNm/A}
              clutch: {type: clutch, from: rotor, to: nut, torque: 5 mNm}
              drag: {type: friction, body: nut, torque: 2 mNm}
            checks:
              - {signal: nut.speed, above: 4000 rpm}
              - {name: "heat, in all", signal: clutch.heat, below: 1 J}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeScene() throws IOException {
        Files.writeString(folder.resolve("scene.yaml"), SCENE);
        Files.writeString(folder.resolve("volts.csv"), "time [s],u [V]\n0,9\n0.5,12\n1,6\n");
    }

    @Test
    void losingAWorkerInMidSweepLosesNoRow() throws Exception {
        String expected = onThreads(RUNS);
        Path rows = folder.resolve("spark.csv");
        try (var processes = new Processes(folder)) {
            List<String> local = List.of("--host", "127.0.0.1", "--port", "0", "--webui-port", "0");
            processes.spark("master", "master.Master", local);
            String url = processes
                    .awaitLog("master", "spark://127\\.0\\.0\\.1:[1-9]\\d*")
                    .group();
            var workers = new ArrayList<Process>();
            for (String name : List.of("first", "second")) {
                var flags = new ArrayList<>(local);
                flags.addAll(List.of("--cores", "1", "--memory", "512m", "--work-dir", name, url));
                workers.add(processes.spark(name, "worker.Worker", flags));
            }
            Process driver = processes.pushrod("driver", sweep(RUNS, rows, "--spark", url));

            // By the first row the log has been sent on, and the workers must do without the file.
            processes.await("driver", () -> !driver.isAlive() || (hasWorked("first") && lines(rows) > 1));
            Files.delete(folder.resolve("volts.csv"));
            processes.kill(workers.get(0));
            long atKill = lines(rows);

            assertEquals(1, processes.exitStatus("driver", driver), processes.log("driver"));
            assertTrue(atKill < RUNS, "the sweep was over before the worker was ended");
            assertTrue(processes.log("driver").contains("Lost executor"), processes.log("driver"));
            assertEquals(expected, Files.readString(rows));
            for (String name : List.of("master", "first", "second")) {
                assertEquals(
                        "127.0.0.1",
                        processes.awaitLog(name, "Bound \\w+WebUI to ([^,]+),").group(1));
            }
        }
    }

    @Test
    void sparkSubmitResumesWhatThreadsBegan() throws Exception {
        String expected = onThreads(40);
        Path rows = folder.resolve("submitted.csv");
        Files.writeString(rows, expected.substring(0, expected.length() / 2));
        var arguments = new ArrayList<>(List.of("--master", "local[2]"));
        arguments.add(Processes.SPARK_HOME.resolveSibling("pushrod-spark.jar").toString());
        arguments.addAll(sweep(40, rows, "--resume"));
        try (var processes = new Processes(folder)) {
            Process submit = processes.spark("submit", "SparkSubmit", arguments);
            assertEquals(1, processes.exitStatus("submit", submit), processes.log("submit"));
            assertTrue(processes.log("submit").contains("Finished task"), processes.log("submit"));
        }
        assertEquals(expected, Files.readString(rows));
    }

    @Test
    void theDriverListensOnLoopbackAndShowsNoPage() {
        SparkConf settings = SparkSettings.of(new SparkConf(false), "local[*]", Map.of());
        assertEquals("127.0.0.1", settings.get("spark.driver.bindAddress"));
        assertEquals("false", settings.get("spark.ui.enabled"));
        var refusal =
                assertThrows(SceneException.class, () -> SparkSettings.of(new SparkConf(false), "yarn", Map.of()));
        assertTrue(refusal.getMessage().contains("SPARK_LOCAL_IP"));
    }

    @Test
    void theMainJarHasNoSpark() throws IOException {
        try (var jar = new ZipFile(
                Processes.ROOT.resolve("engine/cli/target/pushrod.jar").toFile())) {
            assertFalse(jar.stream().anyMatch(entry -> entry.getName().matches("(org/apache/spark|scala)/.*")));
        }
    }

    private String onThreads(int runs) throws IOException {
        Path rows = folder.resolve("threads.csv");
        var said = new StringWriter();
        var out = new PrintWriter(said);
        assertEquals(1, Main.run(out, out, sweep(runs, rows).toArray(String[]::new)), said.toString());
        String text = Files.readString(rows);
        assertEquals(runs + 1, text.lines().count());
        assertTrue(text.contains(",1,\n") && text.contains("failed 1") && text.contains("refused: "), said.toString());
        return text;
    }

    private List<String> sweep(int runs, Path rows, String... more) {
        var words =
                new ArrayList<>(List.of("sweep", folder.resolve("scene.yaml").toString()));
        words.addAll(List.of("--set", "clutch.static_ratio=1.2", "--vary", "clutch.torque=1mNm..8mNm"));
        words.addAll(List.of("--vary", "motor.resistance=normal(4ohm,3ohm)", "--seed", "7"));
        words.addAll(List.of("--samples", Integer.toString(runs), "--csv", rows.toString()));
        words.addAll(List.of(more));
        return words;
    }

    private boolean hasWorked(String worker) throws IOException {
        Path work = folder.resolve(worker);
        if (!Files.isDirectory(work)) {
            return false;
        }
        try (var logs = Files.find(work, 3, (path, attributes) -> path.endsWith("stderr"))) {
            for (Path log : logs.toList()) {
                if (Files.readString(log).contains("Finished task")) {
                    return true;
                }
            }
        }
        return false;
    }

    private static long lines(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file).lines().count() : 0;
    }
}
