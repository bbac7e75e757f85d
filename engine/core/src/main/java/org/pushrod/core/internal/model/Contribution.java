package org.pushrod.core.internal.model;

import java.util.Arrays;
import org.pushrod.core.internal.math.Row;

/**
 * What one component wrote in one pass over a mode, and what it read to do so. It holds for any other mode in which
 * those readings are the same.
 */
final class Contribution {
    /** One thing that a component wrote. */
    sealed interface Effect permits Rate, Push, Dynamics.Held, Product.Factors, Guard {}

    record Rate(int slot, Row row) implements Effect {}

    record Push(int body, double factor, Row force) implements Effect {}

    private static final int[] NO_READS = {};
    private static final Effect[] NO_EFFECTS = {};
    static final Contribution NONE = new Contribution();

    private Effect[] effects = NO_EFFECTS;
    private int size;
    /** Switches, and the complements of bodies whose motion was read. */
    private int[] reads = NO_READS;

    private int readCount;

    void add(Effect effect) {
        if (size == effects.length) {
            effects = Arrays.copyOf(effects, 2 * size + 4);
        }
        effects[size++] = effect;
    }

    int size() {
        return size;
    }

    Effect effect(int k) {
        return effects[k];
    }

    void readSwitch(int which) {
        for (int k = 0; k < readCount; k++) {
            if (reads[k] == which) {
                return;
            }
        }
        if (readCount == reads.length) {
            reads = Arrays.copyOf(reads, 2 * readCount + 4);
        }
        reads[readCount++] = which;
    }

    void readMotion(Body body) {
        if (!body.isGround()) {
            readSwitch(~body.index());
        }
    }

    boolean isEmpty() {
        return size + readCount == 0;
    }

    /** Whether it carries over from one set of positions to another, in which some bodies were solved anew. */
    boolean holds(int[] before, int[] after, boolean[] changed) {
        for (int k = 0; k < readCount; k++) {
            int read = reads[k];
            if (read < 0 ? changed[~read] : before[read] != after[read]) {
                return false;
            }
        }
        return true;
    }
}
