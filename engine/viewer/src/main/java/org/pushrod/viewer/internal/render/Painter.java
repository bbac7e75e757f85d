package org.pushrod.viewer.internal.render;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how well to draw. While the picture moves it takes the best quality that keeps up the frame rate; once the
 * picture rests it draws it again finely, and then not at all.
 */
public final class Painter {
    /** Slower frames than this lower the quality. */
    private static final double SLOW_SECONDS = 1 / 23.0;

    private static final int FRAMES_A_VERDICT = 9;
    private static final long REST_NANOS = 350_000_000;
    private static final long FIRST_RETRY_NANOS = 4_000_000_000L;

    private final Renderer renderer = new Renderer();
    private final double[] recent = new double[FRAMES_A_VERDICT];
    private Quality moving;
    private int counted;
    private boolean drewMoving;
    private long retryAfter = FIRST_RETRY_NANOS;
    private long lowered;
    private @Nullable Shot shown;
    private long shownSince;
    private boolean fine;
    private int texture;

    /** Starts from a quality. With no calls to {@link #frameTook} it keeps it. */
    public Painter(Quality first) {
        moving = first;
    }

    /** The texture that holds a shot. */
    public int paint(Shot shot) {
        drewMoving = !shot.equals(shown);
        if (drewMoving) {
            shown = shot;
            shownSince = System.nanoTime();
            fine = moving == Quality.FINE;
            texture = renderer.draw(shot, moving);
        } else if (!fine && System.nanoTime() - shownSince > REST_NANOS) {
            fine = true;
            texture = renderer.draw(shot, Quality.FINE);
        }
        return texture;
    }

    /** The quality of a moving picture. */
    public Quality quality() {
        return moving;
    }

    /** Learns how long the last frame took in all. A quality that failed is tried again, ever more rarely. */
    public void frameTook(double seconds) {
        if (!drewMoving) {
            return;
        }
        recent[counted++] = seconds;
        if (counted < FRAMES_A_VERDICT) {
            return;
        }
        counted = 0;
        Arrays.sort(recent);
        double median = recent[FRAMES_A_VERDICT / 2];
        if (median > SLOW_SECONDS) {
            moving = moving.step(true);
            lowered = System.nanoTime();
        } else if (median < SLOW_SECONDS * headroom() && System.nanoTime() - lowered > retryAfter) {
            moving = moving.step(false);
            retryAfter = Math.min(retryAfter * 2, 16 * FIRST_RETRY_NANOS);
        }
    }

    /** The share of the slowest allowed frame below which the next better quality is likely to keep up. */
    private double headroom() {
        return switch (moving) {
            case FINE -> 0;
            case SMOOTH -> 0.42;
            case PLAIN -> 0.62;
            default -> 0.8;
        };
    }
}
