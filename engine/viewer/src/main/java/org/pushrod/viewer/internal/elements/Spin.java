package org.pushrod.viewer.internal.elements;

import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.rig.Reading;

/**
 * How a shaft turns in the picture. Gears are posed from the load back towards the motor, each from the one that it
 * drives plus the simulated play, so that their teeth stay in mesh whatever the ratio and the stiffness.
 *
 * @param angle about the shaft's x axis
 * @param sense 1 if the angle rises with the body's position, -1 if it falls
 */
public record Spin(Reading angle, double sense) {
    public static Spin of(String body, double sense) {
        return new Spin(Reading.position(body).times(sense), sense);
    }

    /** Where the driver of a link would put this shaft, if there were no play between them. */
    public Spin leadBy(Part link) {
        return new Spin(frame -> angle.of(frame) + sense * link.play(frame), sense * Math.signum(link.ratio()));
    }

    /** The spin of a shaft that turns a factor faster, from a starting angle. */
    public Spin geared(double factor, double phase) {
        return new Spin(frame -> phase + factor * angle.of(frame), sense * Math.signum(factor));
    }
}
