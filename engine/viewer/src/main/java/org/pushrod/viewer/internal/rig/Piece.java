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
     * @param rubbing 1 tints it as slipping and -1 as stuck; 0 leaves it plain
     * @param glow its heat, from 0 to 1
     */
    public record Look(Reading rubbing, Reading glow, float opacity) {
        static final Look PLAIN = new Look(Reading.ZERO, Reading.ZERO, 1);
    }
}
