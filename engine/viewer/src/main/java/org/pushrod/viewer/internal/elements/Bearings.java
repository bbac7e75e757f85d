package org.pushrod.viewer.internal.elements;

import org.pushrod.viewer.internal.mesh.Lathe;
import org.pushrod.viewer.internal.mesh.Material;
import org.pushrod.viewer.internal.mesh.Outline;
import org.pushrod.viewer.internal.mesh.Pen;
import org.pushrod.viewer.internal.rig.Reading;
import org.pushrod.viewer.internal.rig.Site;

/** Bearings, each centred on its site. */
public final class Bearings {
    private Bearings() {}

    /** A ball bearing with its outer ring cut away. */
    public static void ball(Site site, Reading angle, double bore, double radius, double width) {
        double wall = 0.24 * (radius - bore);
        double orbit = (bore + radius) / 2;
        double ball = (radius - bore) / 2 - wall;
        Lathe.whole(site.pen(Material.GROUND_STEEL), 24, Lathe.ring(-width / 2, width / 2, bore, bore + wall));
        Cutaway.at(site).tube(site.pen(Material.GROUND_STEEL), -width / 2, width / 2, radius - wall, radius);
        // The balls roll between the turning inner ring and the still outer one.
        Pen cage = site.turning(angle.times((1 - ball / orbit) / 2)).pen(Material.GROUND_STEEL);
        for (int k = 0; k < 10; k++) {
            cage.rolled(2 * Math.PI * k / 10).at(0, orbit, 0).ball(ball);
        }
        Lathe.whole(
                cage.of(Material.BRASS),
                20,
                Lathe.ring(-0.3 * ball, 0.3 * ball, orbit - 0.3 * ball, orbit + 0.3 * ball));
    }

    /** A pillow block for a shaft of a radius, on a stand that reaches a floor so far below. */
    public static void pillow(Site site, double radius, double height) {
        double r = radius;
        Pen pen = site.pen(Material.FRAME);
        Outline arch = new Outline(-2.1 * r, -1.7 * r, 2.1 * r, -1.7 * r);
        arch.addArc(0, 0, 2.1 * r, 0, Math.PI, 14);
        pen.prism(-0.8 * r, 0.8 * r, arch).box(-0.9 * r, 0.9 * r, -3.8 * r, 3.8 * r, -2.4 * r, -1.7 * r);
        Lathe.whole(pen.of(Material.STEEL), 20, Lathe.ring(-r, r, r, 1.5 * r));
        for (int side = -1; side <= 1; side += 2) {
            pen.at(0, side * 2.95 * r, -1.7 * r).upright().capScrew(0.5 * r);
        }
        if (height > 2.4 * r) {
            pen.of(Material.BASE).box(-1.1 * r, 1.1 * r, -3.9 * r, 3.9 * r, -height, -2.4 * r);
        }
    }
}
