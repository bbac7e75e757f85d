package org.pushrod.viewer.internal.work;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Options;
import org.pushrod.core.SceneException;
import org.pushrod.core.Signal;
import org.pushrod.core.Solver;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.viewer.internal.drive.Drive;
import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.drive.Rattle;
import org.pushrod.viewer.internal.drive.Reach;
import org.pushrod.viewer.internal.live.History;
import org.pushrod.viewer.internal.live.Runner;
import org.pushrod.viewer.internal.live.Status;
import org.pushrod.viewer.internal.live.Sweep;

/** One open scene and all that can be done to it, with no graphics. The panels show it and call it, on one thread. */
public final class Workbench implements AutoCloseable {
    private static final long RELOAD_NANOS = 400_000_000;

    private final Document document;
    private final Runner runner;
    private final Previews previews = new Previews();
    private final Plots plots = new Plots();
    private final Notices notices = new Notices();
    private final Picture picture;
    private Options options;
    private Drive drive;
    private Status status;
    private Controls controls = Controls.NONE;
    private @Nullable BoundScene ghost;
    private @Nullable Log log;
    private @Nullable Thread export;
    private String selected;
    private boolean dragging;
    private long lookedAtFile = System.nanoTime();

    /** Opens paused at time 0. The clock, in nanoseconds, paces the run. */
    public Workbench(Document document, Options options, LongSupplier clock) {
        this.document = document;
        this.options = options;
        ViewKeys keys = ViewKeys.of(document.scene());
        drive = new Drive(document.scene());
        picture = new Picture(drive, keys);
        plots.adopt(document.scene(), drive, keys.plots());
        runner = new Runner(controls.applyTo(document.scene()), options, clock);
        runner.speed(keys.speed());
        status = runner.status();
        selected = keys.select().isEmpty() ? mostTelling(drive) : keys.select();
        refresh(System.nanoTime());
    }

    private static String mostTelling(Drive drive) {
        return drive.parts().stream()
                .filter(part -> part.is("clutch"))
                .findFirst()
                .or(() -> drive.parts().stream().findFirst())
                .map(Part::name)
                .orElse(drive.source());
    }

    /** Catches up with the solver, the previews and the file. Call it once a frame. */
    public void update() {
        long now = System.nanoTime();
        if (now - lookedAtFile > RELOAD_NANOS && !dragging) {
            lookedAtFile = now;
            reload();
        }
        double before = status.time();
        status = runner.status();
        if (status.time() != before) {
            plots.follow(status.time(), runner.playing() ? runner.speed() : 0);
        }
        refresh(now);
        Reach run = previews.outcome().map(Sweep.Outcome::reach).orElse(Reach.NONE);
        picture.update(run, status.frame(), !dragging);
    }

    /** Waits until the solver and the previews have nothing left to do. */
    public void settle() {
        settle(Double.POSITIVE_INFINITY);
    }

    /** Waits for the solver, and then at most so many seconds for the previews. */
    public void settle(double patience) {
        runner.settle();
        update();
        long start = System.nanoTime();
        while (!previews.done() && System.nanoTime() - start < patience * 1e9) {
            LockSupport.parkNanos(200_000);
        }
        update();
    }

    private void refresh(long asked) {
        previews.update(document.scene(), ghost, options, status.history(), plots, asked, dragging);
    }

    /** Reads the file again if it has changed. A bad version is shown as an error, and the old scene stays. */
    public void reload() {
        BoundScene before = document.scene();
        boolean unsaved = document.unsaved();
        notices.attempt(() -> {
            if (document.reloadIfChanged()) {
                controls = Controls.NONE;
                adopt(before, System.nanoTime());
                restart();
                notices.tell(unsaved ? "Reloaded. Undo brings back your unsaved changes." : "Reloaded.");
            }
        });
    }

    /** Changes a key of the running machine, as more of a drag or as a step of its own. Tells whether it could. */
    public boolean edit(Edit edit, boolean drag) {
        long asked = System.nanoTime();
        return notices.attempt(() -> {
            BoundScene before = dragging && ghost != null ? ghost : document.scene();
            document.change(document.scene().with(List.of(edit)), !dragging);
            dragging = drag;
            adopt(before, asked);
            previews.await();
        });
    }

    public void endDrag() {
        dragging = false;
    }

    public void undo() {
        step(document::undo);
    }

    public void redo() {
        step(document::redo);
    }

    /** Goes back to the values of the file, as a step that can be undone. */
    public void revert() {
        step(() -> document.change(document.clean(), document.unsaved()));
    }

    private void step(Runnable change) {
        BoundScene before = document.scene();
        change.run();
        if (!document.scene().equals(before)) {
            notices.attempt(() -> adopt(before, System.nanoTime()));
        }
    }

    private void adopt(BoundScene before, long asked) {
        BoundScene scene = document.scene();
        ViewKeys keys = ViewKeys.of(scene);
        ghost = before;
        drive = new Drive(scene);
        plots.adopt(scene, drive, keys.plots());
        refresh(asked);
        picture.adopt(drive, keys);
        if (drive.part(selected).isEmpty() && drive.body(selected).isEmpty() && !selected.isEmpty()) {
            selected = mostTelling(drive);
        }
        runner.change(controls.applyTo(scene));
    }

    public void clearGhost() {
        ghost = null;
    }

    /** Presses the buttons. A machine under manual control no longer starts again at the end of the scene. */
    public void control(Controls pressed) {
        notices.attempt(() -> {
            runner.change(pressed.applyTo(document.scene()));
            controls = pressed;
            if (!pressed.manual().isEmpty()) {
                runner.atEnd(Runner.AtEnd.RUN_ON);
            }
        });
    }

    /** Starts again from time 0, with the present values and no button pressed. */
    public void restart() {
        controls = Controls.NONE;
        runner.restart(controls.applyTo(document.scene()), options);
        plots.showAll(0);
    }

    /** The end of the scene, or of the run if that has gone further. */
    public double end() {
        return Math.max(document.scene().duration(), status.furthest());
    }

    /** Pauses at the next event or the one before, past the rattle of any link but the selected one. */
    public void stepEvent(boolean forwards) {
        String chosen = selected;
        if (forwards) {
            runner.toNextEvent(event -> !Rattle.hides(event, chosen), end());
        } else {
            runner.toPreviousEvent(event -> !Rattle.hides(event, chosen));
        }
    }

    public void solver(Solver solver) {
        options = options.withSolver(solver);
        restart();
    }

    public boolean save(Path target) {
        return notices.attempt(() -> {
            document.save(target);
            notices.tell("Saved " + target);
        });
    }

    /** Writes every signal over the plots' window, on a thread of its own. */
    public Thread exportCsv(Path target) {
        History history = status.history();
        List<Signal> signals = document.scene().signals();
        double from = plots.from();
        double to = plots.to();
        notices.tell("Writing " + target);
        Thread writer = new Thread(() -> notices.attempt(() -> {
            Exports.csv(target, history, signals, from, to);
            notices.tell("Wrote " + target);
        }));
        writer.start();
        export = writer;
        return writer;
    }

    /**
     * Lays a log over the plots: the given columns on their signals, or with none given, each column on its namesake.
     *
     * @throws SceneException if the log cannot be read, or a match does not fit
     */
    public void overlay(Path file, Map<String, String> columnsBySignal) {
        Log opened = new Log(file);
        opened.match(columnsBySignal, document.scene().signals(), plots);
        if (opened.isUnused()) {
            notices.tell("No column of the log has a signal's name. Right-click a plot to choose one.");
        }
        log = opened;
    }

    public void closeLog() {
        log = null;
    }

    public Optional<Log> log() {
        return Optional.ofNullable(log);
    }

    public Document document() {
        return document;
    }

    public Runner runner() {
        return runner;
    }

    /** The run as it was at the last {@link #update}. */
    public Status status() {
        return status;
    }

    public Previews previews() {
        return previews;
    }

    public Plots plots() {
        return plots;
    }

    public Picture picture() {
        return picture;
    }

    public Notices notices() {
        return notices;
    }

    public Drive drive() {
        return drive;
    }

    public Controls controls() {
        return controls;
    }

    public Options options() {
        return options;
    }

    /** The part or body whose panel is open; an empty string for the scene's own keys. */
    public String selected() {
        return selected;
    }

    public void select(String name) {
        selected = name;
    }

    @Override
    public void close() {
        runner.close();
        previews.close();
        try {
            if (export != null) {
                export.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
