package org.pushrod.viewer.internal.work;

import java.nio.file.Path;
import java.util.List;
import org.pushrod.core.Signal;
import org.pushrod.scene.internal.csv.CsvWriter;
import org.pushrod.viewer.internal.live.History;
import org.pushrod.viewer.internal.live.Player;
import org.pushrod.viewer.internal.live.Script;

/** Writes a run to a file by replaying it. */
public final class Exports {
    private static final double MOST_ROWS = 20_000;

    private Exports() {}

    /** Writes some signals over a window of a run, changes included, at a round interval. */
    public static void csv(Path file, History history, List<Signal> signals, double from, double to) {
        Player player = new Player(history.script());
        player.restore(history.before(from));
        double interval = Script.round((to - from) / MOST_ROWS);
        try (CsvWriter writer = CsvWriter.recording(file, signals)) {
            player.simulation().record(signals.stream().map(Signal::name).toList(), interval, (time, values) -> {
                if (time >= from - interval / 2) {
                    writer.sample(time, values);
                }
            });
            player.playTo(history.script(), to);
            writer.commit();
        }
    }
}
