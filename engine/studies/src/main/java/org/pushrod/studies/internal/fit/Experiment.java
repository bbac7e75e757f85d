package org.pushrod.studies.internal.fit;

import java.util.List;
import org.pushrod.core.Options;
import org.pushrod.core.Simulation;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;

/** One log: the scene driven as it was when the log was taken, and the columns to be matched. */
record Experiment(BoundScene scene, List<Series> series) {
    /**
     * Runs the scene with some changes, and reads each signal at the times of its series.
     *
     * @param part how much of each series to cover, up to 1
     */
    double[][] simulate(List<Edit> edits, Options options, double part) {
        Simulation simulation =
                Simulation.of(scene.with(edits), options.withEnergy(false).withRatings(false));
        // A signal that sums over time, such as heat, is kept only if a recording names it from the start.
        simulation.record(series.stream().map(each -> each.signal().name()).toList(), 86_400, (time, values) -> {});
        double[][] model =
                series.stream().map(each -> new double[each.count(part)]).toArray(double[][]::new);
        int[] next = new int[model.length];
        while (true) {
            int due = -1;
            double time = Double.POSITIVE_INFINITY;
            for (int i = 0; i < model.length; i++) {
                if (next[i] < model[i].length && series.get(i).times()[next[i]] < time) {
                    due = i;
                    time = series.get(i).times()[next[i]];
                }
            }
            if (due < 0) {
                return model;
            }
            simulation.advanceTo(Math.max(time, simulation.time()));
            model[due][next[due]++] = simulation.read(series.get(due).signal().name());
        }
    }
}
