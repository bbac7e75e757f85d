package org.pushrod.studies.internal.trial;

import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.units.Words;

/** The two sides of a flag's {@code KEY=TEXT}. */
public record Setting(String key, String text) {
    /** Takes an example to show if either side is missing. */
    public static Setting parse(String flag, String typed, String example) {
        int equals = typed.indexOf('=');
        if (equals < 1 || typed.substring(equals + 1).isBlank()) {
            throw new SceneException(new Place(flag, 0).problem(Words.brief(typed), "expected the form " + example));
        }
        return new Setting(
                typed.substring(0, equals).strip(), typed.substring(equals + 1).strip());
    }
}
