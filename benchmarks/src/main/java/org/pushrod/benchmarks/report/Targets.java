package org.pushrod.benchmarks.report;

import java.util.List;
import java.util.Locale;
import org.pushrod.benchmarks.figures.Contender;
import org.pushrod.benchmarks.figures.Figures;
import org.pushrod.benchmarks.figures.Pacing;

/** The speed that Pushrod holds itself to, and whether it got there. */
final class Targets {
    private final Figures figures;
    private final Table table = new Table("Target", "Measured", "Must", "Aim");

    private Targets(Figures figures) {
        this.figures = figures;
    }

    static String markdown(Figures figures) {
        Targets targets = new Targets(figures);
        targets.speed();
        targets.memory();
        targets.response();
        return targets.table.markdown();
    }

    private void speed() {
        against("jam-cycle", Contender.RK4, 5, 15);
        against("jam-cycle", Contender.CVODE, 20, 60);
        against("jam-cycle", Contender.DP853, 50, 150);
        against("jam-cycle", Contender.HIPPARCHUS, 50, 150);
        for (String workload : List.of("conveyor", "linear-car", "znl8-pwm")) {
            against(workload, Contender.DP853, 5, 20);
        }
        against("chain-50", Contender.DP853, 1, 5);
        against("chain-200", Contender.DP853, 1, 5);
        double cost = ratio("rerun.changed", "rerun.same");
        table.row(
                "A run after one parameter changed, over a warm rerun",
                Table.times(cost),
                verdict("at most 4x", cost, cost <= 4),
                verdict("2x", cost, cost <= 2));
        atLeast("Many runs on two threads against one", ratio("rerun.changed", "rerun.threads"), 1.7, 1.9);
    }

    private void memory() {
        double bytes = steadyBytes(true);
        table.row("Allocated in steady stepping", Table.bytes(bytes), verdict("0 B", bytes, bytes == 0), "");
        table.row(
                "The same where the modes outgrow the cache, and are built again",
                Table.bytes(steadyBytes(false)),
                "",
                "");

        double[] heap = figures.numbers("memory.growth.jam-cycle");
        double growth = heap.length == 0 ? Double.NaN : Math.max(0, heap[5] - heap[3]);
        // Less than one byte for each 50 samples: the JVM's own bookkeeping moves by a few kB.
        table.row(
                "Growth of the live heap in the second half hour",
                Table.bytes(growth),
                verdict("none (under 32 kB)", growth, growth < 32e3),
                "");

        List<String> scenes = figures.under("scenes");
        long fitting = scenes.stream()
                .filter(name -> !Double.isNaN(figures.number("scenes." + name)))
                .count();
        table.row(
                "Shipped scenes that run in a 128 MB heap",
                scenes.isEmpty() ? "-" : fitting + " of " + scenes.size(),
                verdict("all", scenes.isEmpty() ? Double.NaN : 0, fitting == scenes.size()),
                "");
    }

    /** The most that any workload allocated between events. */
    private double steadyBytes(boolean cached) {
        return figures.under("memory.stepping").stream()
                .map(name -> figures.numbers("memory.stepping." + name))
                .filter(counts -> (counts[4] == 0) == cached)
                .mapToDouble(counts -> counts[1])
                .max()
                .orElse(Double.NaN);
    }

    private void response() {
        for (Pacing way : Pacing.values()) {
            double step = figures.number(way.key("compute.p99.9"));
            table.row(
                    "A step at 1 kHz, 99.9th percentile: " + way.title.toLowerCase(Locale.ROOT),
                    Table.time(step),
                    verdict("below 50 us", step, step < 50e-6),
                    "");
        }
        double start = ratio("startup.run", "startup.version");
        table.row(
                "`./pushrod run` on jam-cycle, over `./pushrod --version`",
                Table.times(start),
                verdict("at most 2x", start, start <= 2),
                "");
    }

    private void against(String workload, Contender peer, double must, double aim) {
        double ratio = ratio(peer.key(workload, "warm"), Contender.EXACT.key(workload, "warm"));
        atLeast(workload + " against " + peer.title, ratio, must, aim);
    }

    private void atLeast(String name, double ratio, double must, double aim) {
        table.row(
                name,
                Table.times(ratio),
                verdict(Table.times(must), ratio, ratio >= must),
                verdict(Table.times(aim), ratio, ratio >= aim));
    }

    private double ratio(String above, String below) {
        return figures.number(above) / figures.number(below);
    }

    private static String verdict(String target, double measured, boolean met) {
        return target + (Double.isNaN(measured) ? ": not measured" : met ? ": met" : ": **missed**");
    }
}
