package org.pushrod.core.internal.model;

import org.pushrod.core.internal.math.Row;

/**
 * A nonlinear term: a sum of products of two rows. It enters the linear equations as an input of its own, whose slot
 * is followed by those of its derivatives.
 *
 * @param size a typical value, against which errors are measured
 */
public record Product(String owner, int slot, double size) {
    /** The degree of the polynomial that stands for the term through one window. */
    public static final int DEGREE = 4;

    /** The product as a row; linear, with no need of this term, where the first factor is constant. */
    public Row of(Row first, Row second) {
        return first.isConstant() ? second.times(first.constantPart()) : Row.slot(slot);
    }

    /** One product in the sum that a term is, in some mode. */
    public record Factors(Product product, Row first, Row second) implements Contribution.Effect {}
}
