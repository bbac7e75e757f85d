package org.pushrod.studies.internal.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pushrod.core.SceneException;
import org.pushrod.core.Signal;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.core.internal.bind.Node;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.bind.SignalNames;
import org.pushrod.core.internal.bind.Tunable;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.units.Format;
import org.pushrod.scene.internal.csv.Heading;
import org.pushrod.scene.internal.csv.LogReader;
import org.pushrod.scene.internal.load.SceneFile;
import org.pushrod.scene.internal.text.FileErrors;
import org.pushrod.scene.internal.text.FileSource;
import org.pushrod.studies.internal.trial.Faults;
import org.pushrod.studies.internal.trial.Setting;

/** Pairs each log with a copy of the scene that takes its inputs from that log. */
final class Experiments {
    private final BoundScene scene;
    private final Path folder;
    private final Fit.Request request;
    private final List<Setting> matches;
    private final List<Setting> feeds;
    private final List<String> notes = new ArrayList<>();

    Experiments(SceneFile file, BoundScene scene, Fit.Request request) {
        this.scene = scene;
        this.request = request;
        folder = Objects.requireNonNull(
                file.path().orElse(Path.of("built-in")).toAbsolutePath().getParent());
        matches = Faults.readAll(request.matches(), text -> Setting.parse("--match", text, "table.position=position"));
        feeds = Faults.readAll(request.feeds(), text -> Setting.parse("--feed", text, "motor.voltage=voltage"));
    }

    List<Experiment> read() {
        return Faults.readAll(request.logs(), this::experiment);
    }

    /** What was assumed while reading. */
    List<String> notes() {
        return notes;
    }

    private Experiment experiment(Path log) {
        List<Series> series =
                Faults.readAll(matches, match -> Series.read(log, signal(match.key()), match.text(), request.until()));
        Series first = series.get(0);
        if (first.stride() > 1) {
            notes.add(log + " is long, so one row in " + first.stride() + " is matched.");
        }
        double start = first.times()[0];
        if (start > scene.duration() && start > first.times()[first.times().length - 1] - start) {
            throw new SceneException(log + ": starts at " + Format.in(start, "s", 9)
                    + ", after the scene has ended; a log's times must count from the scene's time 0");
        }
        var edits = new ArrayList<>(following(log));
        edits.addAll(Faults.readAll(feeds, feed -> fed(log, feed)));
        return new Experiment(scene.with(edits), series);
    }

    private Signal signal(String name) {
        return scene.signals().stream()
                .filter(signal -> signal.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new SceneException("--match: " + SignalNames.unknown(name, scene.signals())));
    }

    // A csv input follows the log if it reads one of the logs, or if this log has its column and it is not matched.
    private List<Edit> following(Path log) {
        List<Heading> headings = LogReader.headings(FileSource.LOCAL, log.toString());
        var edits = new ArrayList<Edit>();
        for (Tunable input : scene.tunables()) {
            if (!(scene.node(input.key()).orElse(null) instanceof Node.Mapping node) || !node.has("csv")) {
                continue;
            }
            Path written = folder.resolve(node.text("csv"));
            boolean offered = headings.stream()
                    .filter(heading -> heading.is(node.text("column")))
                    .anyMatch(heading -> matches.stream().noneMatch(match -> heading.is(match.text())));
            boolean amongLogs = request.logs().stream().anyMatch(other -> same(other, written));
            if (!same(log, written) && (offered || amongLogs)) {
                edits.add(new Edit(input.key(), node.with("csv", name(log))));
                notes.add("For " + log + ", " + input.key() + " reads that log in place of " + node.text("csv") + ".");
            }
        }
        return edits;
    }

    // An input takes the whole column; any other key, such as a starting position, takes its first value.
    private Edit fed(Path log, Setting feed) {
        Tunable key = scene.tunable(feed.key());
        if (key.param().kind() != Param.Kind.INPUT) {
            var signal = new Signal(key.key(), key.unit());
            return Edit.set(
                    key.key(),
                    Series.read(log, signal, feed.text(), request.until()).values()[0]);
        }
        Node input = new Node.Mapping(List.of(), new Place("--feed", 0))
                .with("csv", name(log))
                .with("column", new Node.Scalar(feed.text()));
        return new Edit(key.key(), input);
    }

    // Relative where it can be, so that the fitted scene and its log can move together.
    private Node name(Path log) {
        Path full = log.toAbsolutePath().normalize();
        Path near = Objects.equals(full.getRoot(), folder.getRoot())
                ? folder.normalize().relativize(full)
                : full;
        return new Node.Scalar((same(log, folder.resolve(near)) ? near : full).toString());
    }

    private static boolean same(Path log, Path other) {
        try {
            return Files.exists(log) && Files.exists(other) && Files.isSameFile(log, other);
        } catch (IOException e) {
            throw FileErrors.reading(log.toString(), e);
        }
    }
}
