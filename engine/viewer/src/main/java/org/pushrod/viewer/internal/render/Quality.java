package org.pushrod.viewer.internal.render;

import java.util.List;

/** How much work a picture gets, from most to least. */
public enum Quality {
    /** Twice the resolution, soft shadows, shaded corners and outlines. */
    FINE(2, 2048),
    /** Four samples on each edge. */
    SMOOTH(1, 1024),
    PLAIN(1, 768),
    COARSE(0.7f, 512),
    DRAFT(0.5f, 384);

    final float resolution;
    final int shadowSize;

    /** The next one down, or up; at either end, this one. */
    Quality step(boolean down) {
        List<Quality> levels = List.of(values());
        return levels.get(Math.max(0, Math.min(levels.size() - 1, levels.indexOf(this) + (down ? 1 : -1))));
    }

    Quality(float resolution, int shadowSize) {
        this.resolution = resolution;
        this.shadowSize = shadowSize;
    }
}
