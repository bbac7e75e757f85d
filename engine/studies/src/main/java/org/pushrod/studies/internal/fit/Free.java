package org.pushrod.studies.internal.fit;

import java.util.Set;
import java.util.regex.Pattern;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.studies.internal.trial.Knob;
import org.pushrod.studies.internal.trial.Setting;
import org.pushrod.studies.internal.trial.Span;

/** A parameter that a fit may move, in SI units. */
public record Free(Knob knob, double guess, double low, double high) {
    // These release at any force below 0. That leaves a search no slope to come back by, so a fit stops at 0.
    private static final Set<String> RELEASING = Set.of("clutch", "friction", "brake");

    /** Reads {@code KEY}, which keeps the key's own range, or {@code KEY=LOW..HIGH}. */
    static Free parse(BoundScene scene, String typed) {
        Setting setting = typed.contains("=")
                ? Setting.parse("--free", typed, "table.mass or table.mass=50kg..200kg")
                : new Setting(typed.strip(), "");
        var knob = new Knob(scene.tunable(setting.key()));
        // A body that the scene does not start elsewhere starts from 0.
        boolean ofBody =
                scene.machine().bodies().stream().anyMatch(body -> knob.key().startsWith(body.name() + "."));
        double value = ofBody && Double.isNaN(knob.value()) ? 0 : knob.value();
        return Knob.reading("--free", setting.key(), () -> {
            if (knob.whole()) {
                throw new IllegalArgumentException("a whole number cannot be fitted; sweep it");
            }
            return setting.text().isEmpty()
                    ? within(knob, value, releases(scene, knob))
                    : within(Span.parse(knob, setting.text()), value);
        });
    }

    private static Free within(Knob knob, double value, boolean releases) {
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException(
                    "has no constant value to start from; give a guess with --set, or a range as in KEY=LOW..HIGH");
        }
        Param range = knob.tunable().param();
        double low = range.aboveMin() ? range.min() + 1e-6 * (value - range.min()) : range.min();
        low = releases ? Math.max(0, low) : low;
        return new Free(knob, Math.max(low, value), low, range.max());
    }

    private static boolean releases(BoundScene scene, Knob knob) {
        return scene.machine().parts().stream()
                .anyMatch(part -> RELEASING.contains(part.schema().type())
                        && knob.key().matches(Pattern.quote(part.name()) + "\\.(torque|force|spring_force)"));
    }

    private static Free within(Span span, double value) {
        double low = Math.min(span.from(), span.to());
        double high = Math.max(span.from(), span.to());
        return new Free(span.knob(), value >= low && value <= high ? value : (low + high) / 2, low, high);
    }
}
