package org.pushrod.viewer.internal.render;

import org.pushrod.viewer.internal.drive.Frame;
import org.pushrod.viewer.internal.rig.Rig;

/**
 * All that decides a picture. Equal shots give equal pictures.
 *
 * @param apart how far the view is exploded, from 0 to 1
 * @param selected the part to highlight, or an empty string
 */
public record Shot(Rig rig, Frame frame, Camera camera, float apart, String selected, int width, int height) {
    public float aspect() {
        return (float) width / height;
    }
}
