package org.pushrod.viewer.internal.render;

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

    Quality(float resolution, int shadowSize) {
        this.resolution = resolution;
        this.shadowSize = shadowSize;
    }
}
