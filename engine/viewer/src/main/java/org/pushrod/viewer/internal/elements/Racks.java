package org.pushrod.viewer.internal.elements;

import org.pushrod.viewer.internal.mesh.Involute;
import org.pushrod.viewer.internal.mesh.Material;
import org.pushrod.viewer.internal.mesh.Mesh;
import org.pushrod.viewer.internal.mesh.Pen;
import org.pushrod.viewer.internal.rig.Site;

/** A rack along y with its pitch line on z = 0, and the pinion above it, whose axis is along x. */
public final class Racks {
    private static final int TEETH_A_LENGTH = 20;
    private static final int MOST_LENGTHS = 400;

    private Racks() {}

    /** The pinion for a pitch radius, with a backlash that is a length along the rack. */
    public static Involute pinion(double radius, double backlash) {
        double module = radius / 10;
        return new Involute(20, module, Math.min(0.35 * module, 0.02 * module + backlash / 2));
    }

    /** The angle of a pinion whose centre is so far along the rack. It rolls on its pitch circle. */
    public static double pinionAngle(Involute pinion, double along) {
        return -Math.PI / 2 - along / pinion.pitchRadius();
    }

    public static void wheel(Site site, Involute pinion, double face) {
        Pen pen = site.pen(Material.BRASS);
        GearPair.cut(pen, pinion, -face / 2, face / 2, 0.4 * pinion.pitchRadius());
        pen.of(Material.STEEL).cylinder(-0.7 * face, 0.6 * face, 0.4 * pinion.pitchRadius());
    }

    /** Lengths of rack that cover y0 to y1, to the nearest tooth. */
    public static void rack(Site site, Involute pinion, double face, double y0, double y1, double depth) {
        double pitch = Math.PI * pinion.module();
        long first = Math.round(y0 / pitch);
        long teeth = Math.min((long) TEETH_A_LENGTH * MOST_LENGTHS, Math.round(y1 / pitch) - first);
        Mesh whole = length(pinion, face, TEETH_A_LENGTH, depth);
        for (long done = 0; done < teeth; done += TEETH_A_LENGTH) {
            Mesh mesh = teeth - done >= TEETH_A_LENGTH ? whole : length(pinion, face, (int) (teeth - done), depth);
            site.at(0, (first + done) * pitch, 0).place(mesh, mesh);
        }
    }

    private static Mesh length(Involute pinion, double face, int teeth, double depth) {
        Mesh mesh = new Mesh();
        new Pen(mesh, Material.STEEL).prism(-face / 2, face / 2, pinion.rackOutline(0, teeth, depth));
        return mesh;
    }
}
