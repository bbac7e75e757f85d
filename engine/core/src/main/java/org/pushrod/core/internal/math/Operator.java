package org.pushrod.core.internal.math;

/** A linear map of the state. */
public interface Operator {
    /** States up to this size use dense vector code; larger ones skip their zeros. */
    int DENSE_LIMIT = 48;

    /** The map whose rows are given, on a state of the given padded size. */
    static Operator of(Row[] rows, int width) {
        return width <= DENSE_LIMIT ? Dense.of(rows, width) : new Sparse(rows);
    }

    /** y = scale M x, where each vector starts at an offset. Fills y up to the padded count of rows. */
    void apply(double[] x, int xAt, double scale, double[] y, int yAt);

    /** The map with the size of each entry in its place. */
    Operator absolute();
}
