package org.pushrod.viewer.internal.elements;

import org.pushrod.viewer.internal.drive.Drive;
import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.rig.Reading;
import org.pushrod.viewer.internal.rig.Site;

/** Arrows for what acts on a body from outside. */
public final class Loads {
    private Loads() {}

    /** Arrows along x for each part of some types on a sliding body, from the site upwards. Friction has a label of its own. */
    public static void forces(Site site, Drive drive, String body, double length, String... types) {
        int row = 0;
        for (Part part : drive.on(body, types)) {
            site.at(0, 0, 0.3 * length * row++)
                    .force(part.rubs() ? "" : part.name(), body, frame -> frame.effort(part.name()), length);
        }
    }

    /** Arcs for each part of some types on a turning body. */
    public static void torques(Site site, Drive drive, String body, double sense, double radius, String... types) {
        double at = radius;
        for (Part part : drive.on(body, types)) {
            Reading torque = frame -> frame.effort(part.name());
            site.torque(part.name(), torque, sense * at);
            at *= 1.3;
        }
    }
}
