package org.pushrod.benchmarks.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pushrod.benchmarks.figures.Contender;
import org.pushrod.benchmarks.figures.Figures;

/** Turns the figures into the blocks of docs/benchmarks.md. */
public final class Report {
    private final Figures figures;

    public Report(Figures figures) {
        this.figures = figures;
    }

    /** Markdown, by the name of its marker. A block that one section fills has that section's name. */
    public Map<String, String> blocks() {
        Map<String, String> blocks = new LinkedHashMap<>();
        blocks.put("machine", "Measured on " + figures.text("machine") + ".\n");
        blocks.put("workloads", workloads());
        blocks.put("wins", wins());
        blocks.put("rerun", rerun());
        blocks.put("kernels", kernels());
        blocks.put("latency", LatencyTable.markdown(figures));
        blocks.put("memory", memory());
        blocks.put("scenes", scenes());
        blocks.put("startup", startup());
        blocks.put("targets", Targets.markdown(figures));
        return blocks;
    }

    /** The page with each block put between its markers, {@code <!-- NAME -->} and {@code <!-- /NAME -->}. */
    public String fill(String page) {
        StringBuilder text = new StringBuilder(page);
        blocks().forEach((name, block) -> {
            String open = "<!-- " + name + " -->";
            int start = text.indexOf(open);
            int end = text.indexOf("<!-- /" + name + " -->", start);
            if (start < 0 || end < 0) {
                throw new IllegalStateException("the page lacks the marker " + open + " or its end");
            }
            text.replace(start + open.length(), end, "\n\n" + block + "\n");
        });
        return text.toString();
    }

    public String chart() {
        return new ErrorChart(figures).svg();
    }

    private String workloads() {
        Table table = new Table(
                "Workload",
                "Solver",
                "Setting",
                "Error / bound",
                "Warm",
                "First run",
                "Process",
                "Steps",
                "Events",
                "Allocated");
        for (String workload : Contender.WORKLOADS) {
            for (Contender solver : Contender.values()) {
                if (figures.has(solver.key(workload, "warm"))) {
                    double error = figures.number(solver.key(workload, "error"));
                    double spread = figures.number(solver.key(workload, "spread"));
                    table.row(
                            solver == Contender.EXACT ? "**" + workload + "**" : "",
                            solver.title,
                            figures.text(solver.key(workload, "choice")),
                            error < 1e-3 ? "< 0.001" : Table.digits(error, 2),
                            Table.time(figures.number(solver.key(workload, "warm")))
                                    + (spread > 0.2 ? " (range " + Table.count(100 * spread) + " %)" : ""),
                            Table.time(figures.number(solver.key(workload, "first"))),
                            Table.time(figures.number(solver.key(workload, "process"))),
                            Table.count(figures.number(solver.key(workload, "steps"))),
                            Table.count(figures.number(solver.key(workload, "events"))),
                            Table.bytes(figures.number(solver.key(workload, "bytes"))));
                }
            }
        }
        return table.markdown();
    }

    private String wins() {
        Table table = new Table("Workload", "Peer", "Warm", "First run", "Process");
        boolean any = false;
        for (String workload : Contender.WORKLOADS) {
            for (Contender peer : Contender.values()) {
                List<String> cells = new ArrayList<>(List.of(workload, peer.title));
                boolean wins = false;
                for (String time : List.of("warm", "first", "process")) {
                    double lead = figures.number(Contender.EXACT.key(workload, time))
                            / figures.number(peer.key(workload, time));
                    wins |= lead > 1;
                    cells.add(lead > 1 ? Table.times(lead) + " as fast" : "");
                }
                if (wins) {
                    table.row(cells);
                    any = true;
                }
            }
        }
        return any ? table.markdown() : "No peer wins on a workload that was measured.\n";
    }

    private String rerun() {
        Table table = new Table("jam-cycle", "Time for a run");
        table.row("`reset` and `run`", Table.time(figures.number("rerun.same")));
        table.row("`Scene.with`, `Simulation.of` and `run`", Table.time(figures.number("rerun.changed")));
        table.row("The same on two threads, over the runs of both", Table.time(figures.number("rerun.threads")));
        return table.markdown();
    }

    private String kernels() {
        Table table = new Table("Workload", "AVX-512", "AVX2", "Scalar");
        for (String workload : Contender.WORKLOADS) {
            double[] seconds = figures.numbers("kernels." + workload);
            if (seconds.length > 0) {
                table.row(workload, Table.time(seconds[0]), Table.time(seconds[1]), Table.time(seconds[2]));
            }
        }
        return table.markdown();
    }

    private String memory() {
        Table table = new Table(
                "Workload",
                "Steady steps",
                "Allocated in them",
                "Steps with an event",
                "Allocated in them",
                "Modes built again");
        for (String workload : Contender.WORKLOADS) {
            double[] n = figures.numbers("memory.stepping." + workload);
            if (n.length > 0) {
                table.row(
                        workload,
                        Table.count(n[0]),
                        Table.bytes(n[1]),
                        Table.count(n[2]),
                        Table.bytes(n[3]),
                        Table.count(n[4]));
            }
        }
        Table growth = new Table("jam-cycle after", "Live heap");
        double[] heap = figures.numbers("memory.growth.jam-cycle");
        for (int k = 0; k < heap.length; k += 2) {
            growth.row(
                    Table.digits(heap[k] / 60, 2) + " min", String.format(Locale.ROOT, "%.3f MB", heap[k + 1] / 1e6));
        }
        return table.markdown() + (heap.length > 0 ? "\n" + growth.markdown() : "");
    }

    private String scenes() {
        Table table = new Table("Scene", "Simulated", "Warm", "Faster than real time", "In 128 MB");
        for (String name : figures.under("scenes")) {
            double[] n = figures.numbers("scenes." + name);
            String outcome = n[2] > 0 ? "runs" : n[2] < 0 ? "**out of memory**" : "**fails**";
            table.row(name, Table.time(n[0]), Table.time(n[1]), Table.times(n[0] / n[1]), outcome);
        }
        return table.markdown();
    }

    private String startup() {
        Table table = new Table("Command", "Whole process");
        table.row("`./pushrod --version`", Table.time(figures.number("startup.version")));
        table.row("`./pushrod run benchmarks/scenes/jam-cycle.yaml`", Table.time(figures.number("startup.run")));
        return table.markdown();
    }
}
