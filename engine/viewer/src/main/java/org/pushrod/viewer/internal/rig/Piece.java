package org.pushrod.viewer.internal.rig;

import org.pushrod.viewer.internal.mesh.Mesh;

/**
 * One rigid thing in the picture.
 *
 * @param shadow what casts its shadow: the mesh itself, or a plainer one
 * @param part the part or body that a click on it selects, or an empty string
 */
public record Piece(Mesh mesh, Mesh shadow, Pose pose, String part, Look look) {
    /**
     * What changes its colour.
     *
     * @param rubbing the part whose sticking or slipping tints it, or an empty string
     * @param glow its heat, from 0 to 1
     * @param scenery whether fitting the view may leave it out, as with a long track
     */
    public record Look(String rubbing, Reading glow, float opacity, boolean scenery) {
        static final Look PLAIN = new Look("", Reading.ZERO, 1, false);
    }
}
