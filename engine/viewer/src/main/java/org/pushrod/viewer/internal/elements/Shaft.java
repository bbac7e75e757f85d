package org.pushrod.viewer.internal.elements;

import org.pushrod.viewer.internal.mesh.Material;
import org.pushrod.viewer.internal.rig.Site;

/**
 * The free end of a shaft, to which the next stage towards the motor is joined. That stage lies towards -x.
 *
 * @param height of the axis above the floor; 0 where stages hang on each other's flanges and need no stands
 */
public record Shaft(Site site, double radius, double height, Spin spin) {
    /** Draws more shaft, and gives its new end. */
    public Shaft extended(double length) {
        site.turning(spin.angle()).pen(Material.GROUND_STEEL).cylinder(-length, 0, radius);
        return past(length);
    }

    /** The end beyond something that takes up a length. The exploded view opens a gap there. */
    public Shaft past(double length) {
        return new Shaft(site.at(-length, 0, 0).apart(-1.5 * radius, 0, 0), radius, height, spin);
    }

    public Shaft turning(Spin other) {
        return new Shaft(site, radius, height, other);
    }

    /** The input of a stage with a ratio: its torque is less, and a shaft's radius goes with the cube root of that. */
    public Shaft input(Site at, double ratio, double newHeight, Spin newSpin) {
        double thinner = Math.max(0.55, Math.min(1.3, Math.cbrt(1 / ratio)));
        return new Shaft(at.apart(-2 * radius, 0, 0), radius * thinner, newHeight, newSpin);
    }

    /** Adds a block from the floor up to so far below the axis, if there is a floor. */
    public void stand(double x0, double x1, double halfWidth, double below) {
        if (height > below) {
            site.of("").pen(Material.BASE).box(x0, x1, -halfWidth, halfWidth, -height, -below);
        }
    }
}
