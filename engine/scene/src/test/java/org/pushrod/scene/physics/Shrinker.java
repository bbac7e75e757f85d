package org.pushrod.scene.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Takes parts, bodies and keys out of a drivetrain for as long as it still shows a fault. */
final class Shrinker {
    private Shrinker() {}

    static Drivetrain shrink(Drivetrain train, Predicate<Drivetrain> faulty) {
        Drivetrain least = train;
        for (int pass = 0; pass < 3; pass++) {
            List<Drivetrain> candidates = simpler(least);
            for (int k = 0; k < candidates.size(); k++) {
                if (faulty.test(candidates.get(k))) {
                    least = candidates.get(k--);
                    candidates = simpler(least);
                }
            }
        }
        return least;
    }

    private static List<Drivetrain> simpler(Drivetrain train) {
        List<Drivetrain> found = new ArrayList<>();
        List<Item> items = train.items();
        for (Item item : items) {
            Drivetrain without = train.copy();
            without.bodies().removeIf(body -> body.name.equals(item.name));
            without.parts().removeIf(part -> part.name.equals(item.name) || part.keys.containsValue(item.name));
            found.add(without);
        }
        for (int k = 0; k < items.size(); k++) {
            for (String key : items.get(k).keys.keySet()) {
                Drivetrain without = train.copy();
                Object value = without.items().get(k).keys.remove(key);
                found.add(without);
                if (value instanceof Wave wave && wave.form() != Wave.Form.CONSTANT) {
                    for (double level : wave.values()) {
                        Drivetrain steady = train.copy();
                        steady.items().get(k).put(key, level, wave.unit());
                        found.add(steady);
                    }
                }
            }
        }
        return found;
    }
}
