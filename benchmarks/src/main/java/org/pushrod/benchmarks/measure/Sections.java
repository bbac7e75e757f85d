package org.pushrod.benchmarks.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.pushrod.benchmarks.figures.Contender;
import org.pushrod.benchmarks.figures.Figures;
import org.pushrod.benchmarks.figures.Pacing;
import org.pushrod.benchmarks.figures.Spread;
import org.pushrod.benchmarks.trial.HeapProbe;
import org.pushrod.benchmarks.trial.Pacer;

/** The parts of the benchmark that can be run alone. Each ratio is of two figures from one section. */
public final class Sections {
    public static final List<String> NAMES = Stream.concat(
                    Contender.WORKLOADS.stream(),
                    Stream.of("rerun", "kernels", "latency", "memory", "scenes", "startup"))
            .toList();

    private static final String HEADLINE = "jam-cycle";
    private static final String SMALL_HEAP = "-Xmx128m";

    private final Bench bench;
    private final Figures figures;
    private final Pace pace;

    public Sections(Bench bench) {
        this.bench = bench;
        figures = bench.figures();
        pace = bench.pace();
    }

    /** Replaces the figures of one section. */
    public void measure(String section) throws IOException {
        figures.remove(section);
        switch (section) {
            case "rerun" -> rerun();
            case "kernels" -> kernels();
            case "latency" -> latency();
            case "memory" -> memory();
            case "scenes" -> scenes();
            case "startup" -> startup();
            default -> new Race(bench, section).measure();
        }
    }

    private Jmh headline() {
        return new Jmh(bench, HEADLINE, Contender.EXACT, 1e-9);
    }

    /** Building a model is much more code than stepping it, and two busy threads leave the compiler little time. */
    private void rerun() {
        double[] seconds = fastest(List.of(
                () -> headline().measure("rerun").seconds(),
                () -> headline().warming(12).measure("changed").seconds(),
                () -> headline().warming(18).threads(2).measure("changed").seconds() / 2));
        figures.put("rerun.same", seconds[0]);
        figures.put("rerun.changed", seconds[1]);
        figures.put("rerun.threads", seconds[2]);
    }

    private void kernels() throws IOException {
        String vector = "-Dpushrod.vector=on";
        for (String name : some(List.of(HEADLINE, "linear-car", "chain-50"))) {
            double tolerance = new Race(bench, name).exactTolerance();
            double[] seconds = fastest(List.of(
                    () -> Machine.has("avx512f") ? kernel(name, tolerance, vector, "-XX:UseAVX=3") : Double.NaN,
                    () -> Machine.has("avx2") ? kernel(name, tolerance, vector, "-XX:UseAVX=2") : Double.NaN,
                    () -> kernel(name, tolerance, "-Dpushrod.vector=off")));
            figures.put("kernels." + name, seconds);
        }
    }

    /** Takes some timings in turn, round after round, and gives the least of each. */
    private double[] fastest(List<DoubleSupplier> timings) {
        double[] least = new double[timings.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int round = 0; round < pace.rounds(); round++) {
            Arrays.setAll(least, k -> Math.min(least[k], timings.get(k).getAsDouble()));
        }
        return least;
    }

    private double kernel(String name, double tolerance, String... flags) {
        return new Jmh(bench, name, Contender.EXACT, tolerance)
                .warming(4)
                .flags(List.of(flags))
                .measure("rerun")
                .seconds();
    }

    /** Keeps the 99.9th percentile of each round, and all the figures of the round in which that is the median. */
    private void latency() {
        int rounds = pace.rounds();
        List<?> arguments = List.of(
                bench.scene(HEADLINE), "motor.voltage", pace.seconds(20), Math.round(pace.seconds(1e-3) * 1e9), rounds);
        List<String> lines = bench.run(Bench.java(Pacer.class), arguments).lines();
        List<Pacing> ways = List.of(Pacing.values());
        for (Pacing way : ways) {
            IntUnaryOperator line = round -> 3 * (round * ways.size() + ways.indexOf(way));
            double[] tails = new double[rounds];
            Arrays.setAll(tails, round -> Spread.percentile(seconds(lines.get(line.applyAsInt(round))), 99.9));
            int median = 0;
            while (tails[median] != Bench.median(tails)) {
                median++;
            }
            int at = line.applyAsInt(median);
            Spread.put(figures, way.key("compute"), seconds(lines.get(at)));
            Spread.put(figures, way.key("lateness"), seconds(lines.get(at + 1)));
            double[] start = Figures.parse(lines.get(at + 2));
            figures.put(way.key("making"), start[0] / 1e9);
            figures.put(way.key("modes"), start[1], start[2]);
            figures.put(way.key("rounds"), tails);
        }
    }

    private static double[] seconds(String nanoseconds) {
        return Arrays.stream(Figures.parse(nanoseconds))
                .map(nanos -> nanos / 1e9)
                .toArray();
    }

    private void memory() {
        List<String> names = some(Contender.WORKLOADS);
        probe(
                "memory.stepping.",
                "stepping",
                pace.seconds(1),
                names.stream().map(bench::scene).toList());
        probe("memory.growth.", "growth", pace == Pace.FULL ? 3600 : 6, List.of(bench.scene(HEADLINE)));
    }

    private void scenes() throws IOException {
        try (Stream<Path> files = Files.list(bench.root().resolve("scenes"))) {
            List<String> scenes = files.map(Path::toString)
                    .filter(file -> file.endsWith(".yaml"))
                    .sorted()
                    .toList();
            probe("scenes.", "fit", pace.seconds(0.25), some(scenes));
        }
    }

    private void probe(String prefix, String kind, double seconds, List<String> files) {
        List<Object> arguments = new ArrayList<>(List.of(kind, seconds));
        arguments.addAll(files);
        List<String> lines =
                bench.run(Bench.java(HeapProbe.class, SMALL_HEAP), arguments).lines();
        for (int k = 0; k < files.size(); k++) {
            String name = Path.of(files.get(k)).getFileName().toString().replace(".yaml", "");
            figures.put(prefix + name, Figures.parse(lines.get(k)));
        }
    }

    private void startup() {
        List<String> launcher = List.of(bench.root().resolve("pushrod").toString());
        List<String> version = List.of("--version");
        List<String> run = List.of("run", bench.scene(HEADLINE));
        // Not timed: the launcher builds the jar if it is stale, and the files come into the cache.
        for (int k = 1; k < pace.repeats(3); k++) {
            bench.run(launcher, run);
        }
        double[] versions = new double[pace.repeats(11)];
        double[] runs = new double[versions.length];
        for (int k = 0; k < runs.length; k++) {
            versions[k] = bench.run(launcher, version).seconds();
            runs[k] = bench.run(launcher, run).seconds();
        }
        figures.put("startup.version", Bench.median(versions));
        figures.put("startup.run", Bench.median(runs));
    }

    private List<String> some(List<String> all) {
        return all.subList(0, Math.min(all.size(), pace.repeats(all.size())));
    }
}
