package org.pushrod.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Options;
import org.pushrod.core.Scene;
import org.pushrod.core.SceneException;
import org.pushrod.core.Solver;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.units.Format;
import org.pushrod.core.internal.units.Words;
import org.pushrod.scene.internal.load.SceneFile;
import org.pushrod.scene.internal.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares the solvers on one scene. */
@Command(description = "Measures the time and error of each solver on a scene.")
final class BenchCommand extends BaseCommand {
    @Parameters(paramLabel = "SCENE", description = "A scene file, or the name of a built-in scene.")
    private String name = "";

    @Mixin
    private Overrides overrides = new Overrides();

    @Option(names = "--solver", paramLabel = "NAME", description = "Times only exact, or only dp853.")
    private @Nullable Solver only;

    @Option(names = "--patience", paramLabel = "SECONDS", description = "Gives up a run that takes longer (60).")
    private double patience = 60;

    @Option(names = "--json", description = "Prints one JSON object, in SI units.")
    private boolean json;

    /** A solver's warm figures, its first run in this process, and its distance from the reference. */
    private record Row(Benchmark.Timing warm, double first, double error) {}

    @Override
    public Integer call() {
        if (!(patience > 0 && patience <= 1e6)) {
            throw new SceneException("--patience: must lie between 0 and 1e6 seconds");
        }
        SceneFile file = overrides.open(name);
        BoundScene scene = overrides.apply(file);
        Benchmark benchmark = new Benchmark(scene, patience);
        List<Solver> solvers = only == null ? List.of(Solver.values()) : List.of(only);
        double usual = Options.defaults().tolerance();
        List<Benchmark.Timing> firsts = new ArrayList<>();
        for (Solver solver : solvers) {
            firsts.add(benchmark.once(solver, usual));
        }
        Benchmark.Timing reference =
                benchmark.reference(firsts.stream().noneMatch(first -> Double.isNaN(first.seconds())));
        List<Row> rows = new ArrayList<>();
        for (Benchmark.Timing first : firsts) {
            Benchmark.Timing warm = first;
            if (!Double.isNaN(first.seconds())) {
                err().println("timing " + SolverOption.name(first.solver()));
                boolean general = first.solver() == Solver.DP853;
                warm = benchmark.warm(first.solver(), general ? benchmark.loosestTolerance(reference.passed()) : usual);
            }
            rows.add(new Row(warm, first.seconds(), Math.abs(warm.value() - reference.value())));
        }
        if (json) {
            out().println(json(benchmark, reference, rows));
        } else {
            out().println(Words.oneLine(file.title()));
            print(benchmark, scene, reference, rows);
        }
        return Exit.of(rows.stream()
                .allMatch(row -> row.warm().passed() || Double.isNaN(row.warm().seconds())));
    }

    private void print(Benchmark benchmark, Scene scene, Benchmark.Timing reference, List<Row> rows) {
        TextTable table = new TextTable()
                .row(
                        "solver",
                        "warm median",
                        "runs",
                        "first run",
                        "real time",
                        "steps",
                        "tolerance",
                        "error",
                        "checks");
        for (Row row : rows) {
            Benchmark.Timing warm = row.warm();
            if (Double.isNaN(warm.seconds())) {
                table.row(SolverOption.name(warm.solver()), "over " + Format.in(patience, "s", 3));
                continue;
            }
            table.row(
                    SolverOption.name(warm.solver()),
                    Format.quantity(warm.seconds(), "s", 3),
                    Integer.toString(warm.runs()),
                    Format.quantity(row.first(), "s", 3),
                    Format.number(scene.duration() / warm.seconds(), 3) + "x",
                    Long.toString(warm.steps()),
                    Format.number(warm.tolerance(), 1),
                    Format.quantity(row.error(), benchmark.unit(), 2),
                    warm.passed() ? "pass" : "FAIL");
        }
        table.print(
                out(),
                Format.quantity(scene.duration(), "s") + ", recording "
                        + benchmark.signal().name() + " each 1 ms");
        out().println();
        if (!Double.isNaN(ratio(rows))) {
            out().println("exact runs at " + Format.number(ratio(rows), 3) + " times the speed of dp853.");
        }
        out().println("Errors are in the first check's value, against " + SolverOption.name(reference.solver()) + " at "
                + Format.number(reference.tolerance(), 1) + ". First runs use the default tolerance.");
    }

    private static double ratio(List<Row> rows) {
        return rows.size() < 2
                ? Double.NaN
                : rows.get(1).warm().seconds() / rows.get(0).warm().seconds();
    }

    private static String json(Benchmark benchmark, Benchmark.Timing reference, List<Row> rows) {
        List<Object> solvers = new ArrayList<>();
        for (Row row : rows) {
            solvers.add(Json.object(
                    "name", SolverOption.name(row.warm().solver()),
                    "seconds", row.warm().seconds(),
                    "first_seconds", row.first(),
                    "error", row.error(),
                    "value", row.warm().value(),
                    "tolerance", row.warm().tolerance(),
                    "runs", row.warm().runs(),
                    "steps", row.warm().steps(),
                    "passed", row.warm().passed()));
        }
        return Json.write(Json.object(
                "signal", benchmark.signal().name(),
                "unit", benchmark.unit(),
                "interval", Benchmark.INTERVAL,
                "reference",
                        Json.object(
                                "name", SolverOption.name(reference.solver()),
                                "tolerance", reference.tolerance(),
                                "value", reference.value()),
                "solvers", solvers,
                "ratio", ratio(rows)));
    }
}
