package org.pushrod.benchmarks.trial;

/** The force max(0, E + min(E, D)) at the ends of a gap, kept as the coefficients of its present phase. */
final class GapContact {
    private final double low;
    private final double high;
    private final double stiffness;
    private final double damping;

    /** The end that is touched: 1, -1, or 0 for neither. */
    int side;

    private double edge;
    private double elasticShare;
    private double dampingShare;

    GapContact(double low, double high, double stiffness, double damping) {
        this.low = low;
        this.high = high;
        this.stiffness = stiffness;
        this.damping = damping;
    }

    void classify(double travel, double rate) {
        side = travel > high ? 1 : travel < low ? -1 : 0;
        edge = side > 0 ? high : low;
        double e = side * stiffness * (travel - edge);
        double d = side * damping * rate;
        elasticShare = side == 0 || d < -e ? 0 : d > e ? 2 : 1;
        dampingShare = elasticShare == 1 ? 1 : 0;
    }

    double force(double travel, double rate) {
        return elasticShare * stiffness * (travel - edge) + dampingShare * damping * rate;
    }

    /** Positive while the phase lasts. */
    double guard(double travel, double rate) {
        if (side == 0) {
            return stiffness * Math.min(high - travel, travel - low);
        }
        double e = side * stiffness * (travel - edge);
        double d = side * damping * rate;
        return elasticShare == 1 ? e - Math.abs(d) : Math.min(e, elasticShare == 2 ? d - e : -d - e);
    }
}
