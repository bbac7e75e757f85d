package org.pushrod.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pushrod.benchmarks.figures.Contender;
import org.pushrod.benchmarks.figures.Figures;
import org.pushrod.benchmarks.figures.Pacing;
import org.pushrod.benchmarks.measure.Pace;

/** Each kind of section runs once, to see that it works. Nothing here judges a time. */
class MainTest {
    private static final Path ROOT = Path.of(System.getProperty("pushrod.root"));

    @TempDir
    Path output;

    private Figures run(String... sections) throws IOException {
        Main.run(ROOT, output, Pace.ONCE, List.of(sections));
        return Figures.read(output.resolve("benchmarks/figures.txt"));
    }

    @Test
    void everyPeerMeetsTheBoundAndTheSameEvents() throws Exception {
        List<String> workloads = List.of("jam-cycle", "backlash-rattle");
        Figures figures = run(workloads.toArray(String[]::new));
        String page = Files.readString(output.resolve("docs/benchmarks.md"));
        boolean peersRequired = "true".equals(System.getenv("CI"));
        for (String workload : workloads) {
            for (Contender solver : Contender.values()) {
                String key = solver.key(workload, "error");
                if (solver.runs(workload) && (!solver.inC() || peersRequired || figures.has(key))) {
                    assertTrue(figures.number(key) <= 1, key);
                    double events = figures.number(Contender.EXACT.key(workload, "events"));
                    // A solver may step over the briefest phase of a contact.
                    assertEquals(events, figures.number(solver.key(workload, "events")), 0.05 * events, key);
                    assertTrue(
                            page.contains("| " + solver.title + " | " + figures.text(solver.key(workload, "choice"))));
                }
            }
        }
        var chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(output.resolve("docs/benchmarks.svg").toFile());
        assertEquals(workloads.size(), chart.getElementsByTagName("g").getLength());
    }

    @Test
    void sectionsRunApartAndKeepEachOthersFigures() throws IOException {
        run("rerun", "kernels");
        Figures figures = run("latency", "memory", "scenes");
        assertEquals(List.of("changed", "same", "threads"), figures.under("rerun"));
        assertEquals(3, figures.numbers("kernels.jam-cycle").length);
        assertEquals(
                10_000,
                Arrays.stream(figures.numbers("latency.sleep.compute.counts")).sum());
        for (Pacing way : Pacing.values()) {
            assertTrue(figures.numbers(way.key("modes"))[1] > 0, way + " must meet new modes in its timed steps");
        }
        double[] stepping = figures.numbers("memory.stepping.jam-cycle");
        assertEquals(10_000, stepping[0] + stepping[2]);
        assertEquals(1, figures.numbers("scenes." + figures.under("scenes").get(0))[2]);
    }

    @Test
    void startupIsTimedAndAnotherMachinesFiguresAreDropped() throws IOException {
        assumeTrue(Files.exists(ROOT.resolve("engine/cli/target/pushrod.jar")), "the command line is not built");
        Files.writeString(
                Files.createDirectory(output.resolve("benchmarks")).resolve("figures.txt"),
                "machine = another\nrerun.same = 1\n");
        Figures figures = run("startup");
        assertEquals(List.of("run", "version"), figures.under("startup"));
        assertFalse(figures.has("rerun.same"));
    }
}
