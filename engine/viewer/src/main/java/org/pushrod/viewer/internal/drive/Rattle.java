package org.pushrod.viewer.internal.drive;

import org.pushrod.core.Event;

/** A link opening and closing its backlash. It comes in bursts that would drown the other events. */
public final class Rattle {
    private Rattle() {}

    /** Whether an event is such rattle, in any link but the selected one. */
    public static boolean hides(Event event, String selected) {
        return !event.part().equals(selected)
                && (event.text().startsWith("takes up its backlash")
                        || event.text().startsWith("loses contact"));
    }
}
