package org.pushrod.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Simulation;
import org.pushrod.core.SimulationException;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.scene.internal.load.SceneFile;
import org.pushrod.scene.internal.text.AtomicFile;
import org.pushrod.studies.internal.report.Picture;
import org.pushrod.studies.internal.report.RunReport;
import org.pushrod.viewer.internal.app.Stills;
import org.pushrod.viewer.internal.gl.GraphicsException;
import picocli.CommandLine.Option;

/** The flag {@code --report} of a command that runs one scene. */
final class ReportOption {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 600;

    @Option(names = "--report", paramLabel = "OUT.html", description = "Writes the run as a web page, with plots.")
    private @Nullable Path file;

    private @Nullable Simulation simulation;
    private @Nullable RunReport report;

    @Nullable
    Path file() {
        return file;
    }

    /** Call this before the simulation runs. */
    void start(Simulation starting) {
        if (file != null) {
            simulation = starting;
            report = RunReport.record(starting);
        }
    }

    void finish(SceneArguments arguments, String title, @Nullable SimulationException stop, PrintWriter err) {
        if (file != null && simulation != null && report != null) {
            Picture picture = picture(arguments.file(), arguments.overrides().edits(), simulation.time() / 2, err);
            AtomicFile.write(file, report.html(title, picture, stop));
            err.println("wrote " + file);
        }
    }

    /** The machine at some time. A report is still worth having where nothing can be drawn. */
    static Picture picture(SceneFile file, List<Edit> edits, double time, PrintWriter err) {
        try {
            return Picture.of(Stills.png(file, edits, time, WIDTH, HEIGHT));
        } catch (GraphicsException | SimulationException | LinkageError e) {
            String reason = String.valueOf(e.getMessage());
            err.println("the report has no picture: " + reason);
            return Picture.missing(reason);
        }
    }
}
