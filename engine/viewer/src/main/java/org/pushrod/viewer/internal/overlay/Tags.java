package org.pushrod.viewer.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pushrod.viewer.internal.ui.Box;

/** Finds room for labels, so that none covers another or leaves the picture. */
final class Tags {
    private static final int TRIES = 7;

    private final Box area;
    private final float gap;
    private final List<Box> taken = new ArrayList<>();

    Tags(Box area, float gap) {
        this.area = area;
        this.gap = gap;
    }

    void reserve(Box box) {
        taken.add(box.inset(-gap, -gap, -gap, -gap));
    }

    /** Takes the free place nearest to a wanted middle, if there is one near. */
    Optional<Box> place(float x, float y, float width, float height) {
        Box best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int row = -TRIES; row <= TRIES && least > 0; row++) {
            for (int column = -TRIES; column <= TRIES; column++) {
                float dx = column * Math.max(height, width / 5);
                float dy = row * height / 2;
                double distance = Math.hypot(dx, dy);
                float left = Math.max(area.left() + gap, Math.min(area.right() - gap - width, x + dx - width / 2));
                float top = Math.max(area.top() + gap, Math.min(area.bottom() - gap - height, y + dy - height / 2));
                Box box = Box.sized(Math.round(left), Math.round(top), width, height);
                if (distance < least && isFree(box)) {
                    least = distance;
                    best = box;
                }
            }
        }
        if (best != null) {
            reserve(best);
        }
        return Optional.ofNullable(best);
    }

    private boolean isFree(Box box) {
        for (Box other : taken) {
            if (box.meets(other)) {
                return false;
            }
        }
        return true;
    }
}
