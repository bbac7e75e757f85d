package org.pushrod.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pushrod.benchmarks.figures.Contender;
import org.pushrod.benchmarks.figures.Figures;
import org.pushrod.benchmarks.measure.Bench;
import org.pushrod.benchmarks.measure.Machine;
import org.pushrod.benchmarks.measure.Pace;
import org.pushrod.benchmarks.measure.Sections;
import org.pushrod.benchmarks.report.Report;
import org.pushrod.core.internal.units.Words;
import org.pushrod.scene.internal.text.AtomicFile;

/** What benchmarks/run starts, in the root of the checkout. */
public final class Main {
    private static final String USAGE = """
            Usage: benchmarks/run [--draft] [SECTION...]
            Measures the sections, or all of them, and rewrites their figures in docs/benchmarks.md.
              --draft  write to benchmarks/target/draft, and leave the published figures alone
            Sections:\s""" + String.join(" ", Sections.NAMES);

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        List<String> sections = new ArrayList<>(List.of(arguments));
        if (sections.contains("--help") || sections.contains("-h")) {
            System.out.println(USAGE);
            return;
        }
        boolean draft = sections.removeIf("--draft"::equals);
        for (String section : sections) {
            if (!Sections.NAMES.contains(section)) {
                System.err.println("No section is named " + Words.quote(section) + "\n" + USAGE);
                System.exit(2);
            }
        }
        Path root = Path.of("").toAbsolutePath();
        Path output = draft ? root.resolve("benchmarks/target/draft") : root;
        System.out.print(run(root, output, Pace.FULL, sections.isEmpty() ? Sections.NAMES : sections));
    }

    /** Measures, writes under the output folder after each section, and gives the tables that changed. */
    static String run(Path root, Path output, Pace pace, List<String> sections) throws IOException {
        Path store = Files.createDirectories(output.resolve("benchmarks")).resolve("figures.txt");
        Path docs = Files.createDirectories(output.resolve("docs"));
        Figures figures = Figures.read(store);
        String machine = Machine.describe(new Bench(root, pace, figures));
        if (!figures.text("machine").equals(machine)) {
            // One page, one machine.
            figures = new Figures();
            figures.put("machine", machine);
        }
        Sections measurer = new Sections(new Bench(root, pace, figures));
        Report report = new Report(figures);
        List<IllegalStateException> faults = new ArrayList<>();
        for (String section : sections) {
            long start = System.nanoTime();
            System.err.println("Measuring " + section);
            try {
                measurer.measure(section);
            } catch (IllegalStateException fault) {
                // A section with a wrong answer has no figures, but the others are still worth having.
                System.err.println("  failed: " + fault.getMessage());
                figures.remove(section);
                faults.add(fault);
            }
            figures.write(store);
            AtomicFile.write(
                    docs.resolve("benchmarks.md"), report.fill(Files.readString(root.resolve("docs/benchmarks.md"))));
            AtomicFile.write(docs.resolve("benchmarks.svg"), report.chart());
            System.err.println("  took " + Math.round((System.nanoTime() - start) / 1e9) + " s");
        }
        if (!faults.isEmpty()) {
            throw new IllegalStateException(
                    faults.size() + " of the sections failed; the others are in " + docs.resolve("benchmarks.md"),
                    faults.get(0));
        }
        boolean raced = sections.stream().anyMatch(Contender.WORKLOADS::contains);
        StringBuilder tables = new StringBuilder();
        report.blocks().forEach((name, block) -> {
            if (sections.contains(name) || name.equals("targets") || (raced && name.equals("workloads"))) {
                tables.append('\n').append(block);
            }
        });
        return tables.toString();
    }
}
