package org.pushrod.viewer.internal.elements;

import org.pushrod.viewer.internal.drive.Drive;
import org.pushrod.viewer.internal.drive.Heat;
import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.mesh.Lathe;
import org.pushrod.viewer.internal.mesh.Material;
import org.pushrod.viewer.internal.mesh.Outline;
import org.pushrod.viewer.internal.mesh.Pen;
import org.pushrod.viewer.internal.rig.Reading;
import org.pushrod.viewer.internal.rig.Site;

/** What joins two shafts in line, or sits on one. Each is centred on its site; the driven side is +x. */
public final class Couplings {
    private Couplings() {}

    /** A site for a part that rubs: tinted by its state, and glowing with its heat. */
    public static Site rubbing(Site site, Drive drive, Part part, double radius) {
        Reading glow = frame -> Heat.ofFriction(drive, part, frame);
        site.halo(glow, 2.6 * radius);
        return site.of(part.name()).rubbing(part).glowing(glow.times(0.6));
    }

    /** A jaw coupling, two radii long. The jaws stand off by the backlash. */
    public static void jaws(Site site, Reading driving, Reading driven, double radius, double backlash) {
        double jaw = Math.max(0.15, Math.PI / 3 - backlash / 2 - 0.02);
        int count = 3;
        if (backlash > 1.7) {
            count = 1;
            jaw = Math.max(0.15, Math.PI - backlash / 2);
        }
        for (int side = -1; side <= 1; side += 2) {
            Pen half = site.apart(side * 0.6 * radius, 0, 0)
                    .turning(side < 0 ? driving : driven)
                    .pen(side < 0 ? Material.YELLOW_PAINT : Material.STEEL);
            half.cylinder(side * 0.3 * radius, side * 0.65 * radius, radius)
                    .cylinder(side * 0.65 * radius, side * radius, 0.7 * radius);
            for (int k = 0; k < count; k++) {
                double middle = Math.PI * (2 * k + (side + 1) / 2.0) / count;
                Lathe.sector(
                        half,
                        half,
                        Lathe.ring(side * 0.34 * radius, -side * 0.26 * radius, 0.5 * radius, 0.99 * radius),
                        middle - jaw / 2,
                        middle + jaw / 2);
            }
        }
    }

    /** A disc clutch, 1.2 radii long. */
    public static void clutch(Site site, Drive drive, Part clutch, Reading driving, Reading driven, double radius) {
        Site discs = rubbing(site, drive, clutch, radius);
        for (int side = -1; side <= 1; side += 2) {
            Site half = discs.apart(side * 0.5 * radius, 0, 0).turning(side < 0 ? driving : driven);
            half.pen(Material.STEEL)
                    .cylinder(side * 0.05 * radius, side * 0.24 * radius, radius)
                    .cylinder(side * 0.24 * radius, side * 0.6 * radius, 0.45 * radius);
            Pen plain = site.of(clutch.name())
                    .apart(side * 0.5 * radius, 0, 0)
                    .turning(side < 0 ? driving : driven)
                    .pen(Material.LINING);
            plain.tube(0, side * 0.05 * radius, 0.5 * radius, 0.96 * radius);
            marks(plain, side * 0.06 * radius, side * 0.245 * radius, 0.62 * radius, radius);
        }
    }

    /** Paints three stripes over the rim of a disc, so that turning and slipping show. */
    public static void marks(Pen pen, double x0, double x1, double inner, double radius) {
        for (int k = 0; k < 3; k++) {
            pen.of(Material.WHITE_PAINT)
                    .rolled(2 * Math.PI * k / 3)
                    .box(x0, x1, inner, 1.012 * radius, -0.055 * radius, 0.055 * radius);
        }
    }

    /** A disc with a calliper over it, on a stand that reaches a floor so far below. It is 0.5 radii long. */
    public static void brake(Site at, Drive drive, Part brake, Reading angle, double radius, double height) {
        Site site = at.of(brake.name());
        double r = radius;
        Pen disc = site.turning(angle).pen(Material.STEEL);
        disc.cylinder(-0.05 * r, 0.05 * r, r).cylinder(-0.2 * r, 0.2 * r, 0.36 * r);
        marks(disc, -0.055 * r, 0.055 * r, 0.45 * r, r);
        Site calliper = rubbing(site, drive, brake, 0.7 * r);
        Reading open = frame -> brake.isOpen(frame) ? 0.05 * r : 0;
        double facing = Math.PI / 2 + 0.3 * Math.signum(Math.cos(site.facing()));
        double rear = Math.cos(site.facing()) > 0 ? 1.5 * Math.PI + 0.2 : -Math.PI / 2 - 0.2;
        for (int side = -1; side <= 1; side += 2) {
            Pen pad = calliper.sliding(open.times(side)).pen(Material.STEEL);
            Lathe.sector(
                    pad,
                    pad,
                    Lathe.ring(side * 0.056 * r, side * 0.18 * r, 0.6 * r, 1.05 * r),
                    facing - 0.5,
                    facing + 0.5);
        }
        Pen frame = site.pen(Material.FRAME);
        Lathe.sector(frame, frame, Lathe.ring(-0.25 * r, 0.25 * r, 1.05 * r, 1.17 * r), facing - 0.35, facing + 0.35);

        Lathe.sector(
                frame,
                frame,
                Lathe.ring(-0.12 * r, 0.12 * r, 1.06 * r, 1.16 * r),
                Math.min(facing, rear),
                Math.max(facing, rear));
        if (height > 1.1 * r) {
            frame.box(-0.2 * r, 0.2 * r, -0.3 * r, 0.3 * r, -height, -1.08 * r);
        }
        double near = site.facing();
        site.turning(any -> near).at(0, r, 0).label(0, -6);
    }

    /** A slotted disc, and under it the fork that reads it, on a stand. It is 0.5 radii long. */
    public static void encoder(Site site, Reading angle, double counts, double bore, double radius, double height) {
        double r = radius;
        int slots = (int) Math.max(4, Math.min(48, Math.round(counts / 4)));
        Pen disc = site.turning(angle).pen(Material.BLACK_OXIDE);
        disc.tube(-0.025 * r, 0.025 * r, bore, 0.76 * r);
        disc.of(Material.ALUMINIUM).tube(-0.1 * r, 0.14 * r, bore, Math.max(1.25 * bore, 0.3 * r));
        for (int k = 0; k < slots; k++) {
            double from = 2 * Math.PI * k / slots;
            Lathe.sector(
                    disc,
                    disc,
                    new Outline(-0.02 * r, 0.75 * r, 0.02 * r, 0.75 * r, 0.02 * r, r, -0.02 * r, r),
                    from,
                    from + Math.PI / slots);
        }
        Pen fork = site.pen(Material.PLASTIC);
        fork.box(-0.25 * r, -0.07 * r, -0.16 * r, 0.16 * r, -1.1 * r, -0.7 * r)
                .box(0.07 * r, 0.25 * r, -0.16 * r, 0.16 * r, -1.1 * r, -0.7 * r)
                .box(-0.25 * r, 0.25 * r, -0.16 * r, 0.16 * r, -1.2 * r, -1.06 * r);
        fork.of(Material.CIRCUIT_BOARD).box(-0.3 * r, 0.3 * r, -0.5 * r, 0.5 * r, -1.28 * r, -1.2 * r);
        if (height > 1.28 * r) {
            fork.of(Material.FRAME).box(-0.2 * r, 0.2 * r, -0.35 * r, 0.35 * r, -height, -1.28 * r);
        }
    }
}
