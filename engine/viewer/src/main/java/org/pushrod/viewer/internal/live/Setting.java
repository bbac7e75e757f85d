package org.pushrod.viewer.internal.live;

import java.util.Map;
import java.util.TreeMap;
import org.pushrod.core.Scene;
import org.pushrod.core.Simulation;

/** All that the user has set: the scene, and the inputs held in place of the scene's. */
public record Setting(Scene scene, Map<String, Double> holds) {
    public Setting(Scene scene) {
        this(scene, Map.of());
    }

    /** Makes the calls that take a simulation from another setting to this one, always in the same order. */
    void applyTo(Simulation simulation, Setting before) {
        for (String input : new TreeMap<>(before.holds).keySet()) {
            if (!holds.containsKey(input)) {
                simulation.release(input);
            }
        }
        if (!scene.equals(before.scene)) {
            simulation.retune(scene);
        }
        new TreeMap<>(holds).forEach(simulation::set);
    }
}
