package org.pushrod.viewer.internal.elements;

import org.pushrod.viewer.internal.mesh.Lathe;
import org.pushrod.viewer.internal.mesh.Outline;
import org.pushrod.viewer.internal.mesh.Pen;
import org.pushrod.viewer.internal.rig.Site;

/** The angles between which a round housing is left standing. */
public record Cutaway(double from, double to) {
    /** With a wedge taken out on the side of the usual view. */
    public static Cutaway at(Site site) {
        double facing = site.facing();
        return new Cutaway(facing + 1.05, facing + 2 * Math.PI - 1.05);
    }

    public void tube(Pen pen, double x0, double x1, double bore, double radius) {
        shape(pen, Lathe.ring(x0, x1, bore, radius));
    }

    public void shape(Pen pen, Outline section) {
        Lathe.cut(pen, section, from, to);
    }
}
