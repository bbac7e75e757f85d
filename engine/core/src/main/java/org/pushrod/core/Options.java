package org.pushrod.core;

/** How a simulation runs. Immutable: each {@code with} method returns a copy. */
public final class Options {
    private static final Options DEFAULTS = new Options(Solver.EXACT, 1e-9, true, true, false);

    private final Solver solver;
    private final double tolerance;
    private final boolean energy;
    private final boolean ratings;
    private final boolean realTime;

    private Options(Solver solver, double tolerance, boolean energy, boolean ratings, boolean realTime) {
        this.solver = solver;
        this.tolerance = tolerance;
        this.energy = energy;
        this.ratings = ratings;
        this.realTime = realTime;
    }

    /** The exact solver, a tolerance of 1e-9, with the energy account and the ratings kept. */
    public static Options defaults() {
        return DEFAULTS;
    }

    /** Chooses the solver. */
    public Options withSolver(Solver value) {
        return new Options(value, tolerance, energy, ratings, realTime);
    }

    /** Sets the relative tolerance of {@code dp853}, and of nonlinear terms in {@code exact}. */
    public Options withTolerance(double value) {
        if (!(value >= 1e-14 && value <= 0.1)) {
            throw new IllegalArgumentException("the tolerance must lie between 1e-14 and 0.1, not " + value);
        }
        return new Options(solver, value, energy, ratings, realTime);
    }

    /**
     * Keeps or skips the energy account. Without it a run is faster, and a signal that sums over time, such as
     * {@code heat}, is available only if a check, or a recording begun at time 0, uses it.
     */
    public Options withEnergy(boolean value) {
        return new Options(solver, tolerance, value, ratings, realTime);
    }

    /** Follows or skips the least margin to each rating. Margins stay readable as signals either way. */
    public Options withRatings(boolean value) {
        return new Options(solver, tolerance, energy, value, realTime);
    }

    /**
     * Evens out the time that short steps take, for a caller that keeps pace with a clock. Each {@code advance} then
     * spends some microseconds looking ahead, so that a coming event finds its modes built and in the processor's
     * caches. The mean step is slower and the slowest are much quicker. The results are the same bits.
     */
    public Options withRealTime(boolean value) {
        return new Options(solver, tolerance, energy, ratings, value);
    }

    /** The solver. */
    public Solver solver() {
        return solver;
    }

    /** The relative tolerance. */
    public double tolerance() {
        return tolerance;
    }

    /** Whether the energy account is kept. */
    public boolean energy() {
        return energy;
    }

    /** Whether ratings are followed. */
    public boolean ratings() {
        return ratings;
    }

    /** Whether steps look ahead, to even out their time. */
    public boolean realTime() {
        return realTime;
    }
}
