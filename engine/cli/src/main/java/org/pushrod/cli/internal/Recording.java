package org.pushrod.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Scene;
import org.pushrod.core.SceneException;
import org.pushrod.core.Signal;
import org.pushrod.core.Simulation;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.bind.Problems;
import org.pushrod.core.internal.bind.SignalNames;
import org.pushrod.core.internal.units.UnitException;
import org.pushrod.core.internal.units.Units;
import org.pushrod.scene.internal.csv.CsvWriter;
import picocli.CommandLine.Option;

/** The flags that record signals to a CSV file. */
final class Recording {
    private static final double MOST_ROWS = 1e9;

    @Option(names = "--csv", paramLabel = "FILE", description = "Records signals to a file, in SI units.")
    private @Nullable Path file;

    @Option(names = "--every", paramLabel = "TIME", description = "The interval between rows (1ms).")
    private String every = "1 ms";

    @Option(
            names = "--signals",
            split = ",",
            paramLabel = "NAME",
            description = "The signals to record (all). motor.* is each signal of the motor.")
    private List<String> names = new ArrayList<>();

    @Nullable
    Path file() {
        return file;
    }

    /** The signals that were asked for by name. */
    List<Signal> chosen(Scene scene) {
        List<Signal> signals = new ArrayList<>();
        Problems problems = new Problems();
        for (String typed : names) {
            String name = typed.strip();
            int before = signals.size();
            for (Signal signal : scene.signals()) {
                if (name.endsWith("*")
                        ? signal.name().startsWith(name.substring(0, name.length() - 1))
                        : signal.name().equals(name)) {
                    signals.add(signal);
                }
            }
            if (signals.size() == before && !name.equals("time")) {
                problems.add(Place.NONE, "--signals", SignalNames.unknown(name, scene.signals()));
            }
        }
        problems.throwIfAny();
        return signals;
    }

    /** Starts the recording, if one was asked for. The caller commits and closes the file. */
    @Nullable
    CsvWriter start(Simulation simulation) {
        Scene scene = simulation.scene();
        double interval = interval(scene);
        if (file == null) {
            return null;
        }
        List<Signal> signals = names.isEmpty() ? scene.signals() : chosen(scene);
        CsvWriter writer = CsvWriter.recording(file, signals);
        simulation.record(signals.stream().map(Signal::name).toList(), interval, writer);
        return writer;
    }

    private double interval(Scene scene) {
        double interval;
        try {
            interval = Units.parse(every, "ms");
        } catch (UnitException e) {
            throw new SceneException("--every: " + e.getMessage());
        }
        if (interval <= 0 || (file != null && scene.duration() / interval > MOST_ROWS)) {
            throw new SceneException("--every: must be above 0, and give at most a billion rows");
        }
        return interval;
    }
}
