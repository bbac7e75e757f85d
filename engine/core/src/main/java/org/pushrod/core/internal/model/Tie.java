package org.pushrod.core.internal.model;

import org.pushrod.core.internal.math.Row;

/**
 * A relative motion, speed(to) - gain speed(from), that a rigid link or sticking friction can hold at zero. A force
 * along it acts as itself on {@code to}, and times -gain on {@code from}.
 *
 * @param weight for friction, its usual capacity: stuck elements on one motion share the load in this proportion
 */
public record Tie(String owner, int index, Body from, double gain, Body to, boolean rigid, double weight, Row slip) {
    /** The part of a unit force along this tie that acts on a body. */
    double on(Body body) {
        return (body.index() == to.index() ? 1 : 0) - (body.index() == from.index() ? gain : 0);
    }
}
