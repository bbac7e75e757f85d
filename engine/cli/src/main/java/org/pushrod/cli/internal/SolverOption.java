package org.pushrod.cli.internal;

import java.util.Locale;
import org.pushrod.core.Options;
import org.pushrod.core.Solver;
import picocli.CommandLine.Option;

/** The {@code --solver} flag. */
final class SolverOption {
    @Option(names = "--solver", paramLabel = "NAME", description = "exact (the default) or dp853.")
    private Solver solver = Solver.EXACT;

    /** The default options with the chosen solver. */
    Options options() {
        return Options.defaults().withSolver(solver);
    }

    static String name(Solver solver) {
        return solver.name().toLowerCase(Locale.ROOT);
    }
}
