package org.pushrod.viewer.internal.overlay;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.pushrod.viewer.internal.mesh.Mesh;
import org.pushrod.viewer.internal.render.Shot;
import org.pushrod.viewer.internal.rig.Piece;
import org.pushrod.viewer.internal.ui.Box;

/** A coarse map of where the machine is in a picture, so that labels can keep off it. */
final class Cover {
    private static final int ROWS = 48;

    /** How little a frame or base counts beside a working part. */
    private static final float FRAME = 0.2f;

    private final Box box;
    private final int columns;
    private final float[] cells;

    Cover(Shot shot, Box box) {
        this.box = box;
        columns = Math.max(1, Math.round(ROWS * shot.aspect()));
        cells = new float[ROWS * columns];
        Matrix4f toCells = new Matrix4f()
                .translate(columns / 2f, ROWS / 2f, 0)
                .scale(columns / 2f, -ROWS / 2f, 1)
                .mul(shot.camera().viewProjection(shot.aspect()));
        for (Piece piece : shot.rig().pieces()) {
            Matrix4f placed = new Matrix4f(toCells).mul(piece.pose().matrix(shot.frame(), shot.apart()));
            Mesh mesh = piece.shadow();
            Vector3f[] points = new Vector3f[mesh.vertexCount()];
            for (int i = 0; i < points.length; i++) {
                points[i] = placed.transformProject(mesh.position(i));
            }
            int[] corners = mesh.indices();
            for (int i = 0; i < corners.length; i += 3) {
                fill(
                        points[corners[i]],
                        points[corners[i + 1]],
                        points[corners[i + 2]],
                        piece.part().isEmpty() ? FRAME : 1);
            }
        }
    }

    private void fill(Vector3f a, Vector3f b, Vector3f c, float weight) {
        int right = Math.min(columns - 1, (int) Math.floor(Math.max(a.x, Math.max(b.x, c.x)) - 0.5f));
        int bottom = Math.min(ROWS - 1, (int) Math.floor(Math.max(a.y, Math.max(b.y, c.y)) - 0.5f));
        int left = Math.max(0, (int) Math.ceil(Math.min(a.x, Math.min(b.x, c.x)) - 0.5f));
        for (int row = Math.max(0, (int) Math.ceil(Math.min(a.y, Math.min(b.y, c.y)) - 0.5f)); row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                boolean side = isLeft(a, b, column, row);
                if (side == isLeft(b, c, column, row) && side == isLeft(c, a, column, row)) {
                    cells[row * columns + column] = Math.max(cells[row * columns + column], weight);
                }
            }
        }
    }

    private static boolean isLeft(Vector3f from, Vector3f to, int column, int row) {
        return (to.x - from.x) * (row + 0.5f - from.y) > (to.y - from.y) * (column + 0.5f - from.x);
    }

    /** The share of a box that lies over the machine. */
    double share(Box label) {
        float cell = box.height() / ROWS;
        double sum = 0;
        int count = 0;
        for (int row = (int) ((label.top() - box.top()) / cell); row * cell < label.bottom() - box.top(); row++) {
            for (int column = (int) ((label.left() - box.left()) / cell);
                    column * cell < label.right() - box.left();
                    column++) {
                sum += row >= 0 && row < ROWS && column >= 0 && column < columns ? cells[row * columns + column] : 0;
                count++;
            }
        }
        return sum / Math.max(1, count);
    }
}
