package org.pushrod.viewer.internal.elements;

import org.pushrod.viewer.internal.mesh.Material;
import org.pushrod.viewer.internal.mesh.Mesh;
import org.pushrod.viewer.internal.mesh.Pen;
import org.pushrod.viewer.internal.mesh.ScrewThread;
import org.pushrod.viewer.internal.rig.Site;

/** Threaded rods, which hold most of a picture's triangles. */
public final class Rods {
    private static final double MOST_TURNS = 600;

    private Rods() {}

    /** Adds a threaded length. One with more turns than a screen could show gets a coarser thread. */
    public static void threaded(Site site, ScrewThread thread, double x0, double x1) {
        double turns = (x1 - x0) / thread.pitch();
        ScrewThread drawn = new ScrewThread(
                thread.rootRadius(),
                thread.tipRadius(),
                thread.pitch() * Math.max(1, turns / MOST_TURNS),
                thread.starts(),
                thread.crest(),
                thread.flank());
        Mesh mesh = new Mesh();
        drawn.add(new Pen(mesh, Material.GROUND_STEEL), x0, x1, turns < 60 ? 20 : turns < 160 ? 14 : 10);
        Mesh core = new Mesh();
        new Pen(core, Material.STEEL).pin(x0, x1, thread.rootRadius());
        site.place(mesh, core);
    }
}
