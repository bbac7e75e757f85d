package org.pushrod.viewer.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pushrod.viewer.internal.ui.Box;

/** Finds room for labels, so that none covers another or leaves the picture. */
final class Tags {
    private static final int TRIES = 11;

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
        Box wanted = inside(x, y, width, height);
        if (isFree(wanted)) {
            reserve(wanted);
            return Optional.of(wanted);
        }
        return place(x, y, width, height, box -> 0);
    }

    /** Takes the free place with the least sum of a cost, in pixels, and its distance from a wanted middle. */
    Optional<Box> place(float x, float y, float width, float height, ToDoubleFunction<Box> cost) {
        Box best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int row = -TRIES; row <= TRIES; row++) {
            for (int column = -TRIES; column <= TRIES; column++) {
                Box box = inside(x + column * 6 * gap, y + row * 4 * gap, width, height);
                double total = Math.hypot(box.x(0.5) - x, box.y(0.5) - y);
                total += total < least && isFree(box) ? cost.applyAsDouble(box) : Double.POSITIVE_INFINITY;
                if (total < least) {
                    least = total;
                    best = box;
                }
            }
        }
        if (best != null) {
            reserve(best);
        }
        return Optional.ofNullable(best);
    }

    private Box inside(float x, float y, float width, float height) {
        float left = Math.max(area.left() + gap, Math.min(area.right() - gap - width, x - width / 2));
        float top = Math.max(area.top() + gap, Math.min(area.bottom() - gap - height, y - height / 2));
        return Box.sized(Math.round(left), Math.round(top), width, height);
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
