package org.pushrod.viewer.internal.elements;

import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.mesh.Involute;
import org.pushrod.viewer.internal.mesh.Material;
import org.pushrod.viewer.internal.mesh.Outline;
import org.pushrod.viewer.internal.mesh.Pen;
import org.pushrod.viewer.internal.mesh.Prism;

/** A pinion and the wheel that it drives. */
public record GearPair(Involute pinion, Involute wheel) {
    private static final int MOST_TEETH = 130;

    /** Whole tooth counts for a pinion and a wheel. */
    public record Teeth(int pinion, int wheel) {
        /** The counts that a gear states, or else the nearest to a ratio. */
        public static Teeth of(Part gear, double ratio) {
            int from = (int) gear.number("teeth_from", 0);
            int to = (int) gear.number("teeth_to", 0);
            boolean drawable = Math.min(from, to) >= Involute.FEWEST_TEETH && Math.max(from, to) <= 2 * MOST_TEETH;
            return drawable ? new Teeth(from, to) : near(ratio);
        }

        public static Teeth near(double ratio) {
            if (ratio < 1) {
                Teeth reversed = near(1 / ratio);
                return new Teeth(/* pinion= */ reversed.wheel, /* wheel= */ reversed.pinion);
            }
            int fewest = (int) Math.max(Involute.FEWEST_TEETH, Math.min(20, Math.round(42 / ratio)));
            Teeth best = new Teeth(fewest, MOST_TEETH);
            for (int pinion = fewest; pinion <= fewest + 7 && pinion * ratio <= MOST_TEETH; pinion++) {
                Teeth next = new Teeth(pinion, (int) Math.round(pinion * ratio));
                if (Math.abs(next.ratio() - ratio) < Math.abs(best.ratio() - ratio) - 1e-12) {
                    best = next;
                }
            }
            return best;
        }

        public double ratio() {
            return (double) wheel / pinion;
        }

        /** The pair on a centre distance, with a backlash that is an angle of the wheel. */
        public GearPair apart(double distance, double backlash) {
            double module = 2 * distance / (pinion + wheel);
            double thinning = Math.min(0.35 * module, 0.02 * module + backlash * wheel * module / 4);
            return new GearPair(new Involute(pinion, module, thinning), new Involute(wheel, module, thinning));
        }
    }

    public double distance() {
        return pinion.pitchRadius() + wheel.pitchRadius();
    }

    /** How the pinion turns, when its centre lies in a direction from the wheel's. */
    public Spin pinionSpin(Spin ofWheel, double direction) {
        return ofWheel.geared(-(double) wheel.teeth() / pinion.teeth(), pinion.meshing(wheel, 0, direction));
    }

    /** Adds a gear between x0 and x1. A large one gets spokes, which also show that it turns. */
    public static void cut(Pen pen, Involute gear, double x0, double x1, double bore) {
        cut(pen, gear.outline(), gear.rootRadius() - 1.6 * gear.module(), x0, x1, bore, 0);
    }

    /** Adds any toothed wheel; {@code rim} is the radius from which it must be solid. */
    public static void cut(Pen pen, Outline teeth, double rim, double x0, double x1, double bore, double twist) {
        double hub = Math.max(1.5 * bore, 0.3 * rim);
        if (rim < 1.9 * hub) {
            Prism.ring(pen, x0, x1, teeth, bore, twist);
            double dot = Math.min(0.25 * (rim - bore), 0.2 * rim);
            if (dot > 0) {
                double proud = 0.02 * (x1 - x0);
                pen.of(Material.PLASTIC).at(0, (rim + bore) / 2, 0).pin(x0 - proud, x1 + proud, dot);
            }
            return;
        }
        Prism.ring(pen, x0, x1, teeth, rim, twist);
        pen.tube(x0, x1, bore, hub);
        double inset = 0.18 * (x1 - x0);
        for (int spoke = 0; spoke < 5; spoke++) {
            pen.rolled(2 * Math.PI * spoke / 5)
                    .box(x0 + inset, x1 - inset, 0.9 * hub, 1.02 * rim, -0.13 * rim, 0.13 * rim);
        }
    }
}
