package org.pushrod.studies.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;
import org.jspecify.annotations.Nullable;
import org.pushrod.studies.internal.trial.Workers;

/**
 * Levenberg-Marquardt inside a box. Steps are projected on to the box, and a parameter that presses against its bound
 * is left out of the step, so that the others still reach their best values.
 */
final class BoundedLeastSquares {
    private static final int ITERATIONS = 40;
    private static final int RESTARTS = 10;
    // Wide enough to span the small jumps that sampling and sticking put in a simulated signal.
    private static final double STEP = 1e-3;
    private static final double[] LEAPS = {0.1, 0.25, 0.5, 2, 4, 10};

    /**
     * The range of one parameter.
     *
     * @param scale a typical size, above 0
     */
    record Bounds(double low, double high, double scale) {
        double clamp(double value) {
            return Math.max(low, Math.min(high, value));
        }
    }

    /** The best point so far, its sum of squares, and whether the search ended by itself. */
    @SuppressWarnings("ArrayRecordComponent")
    record Solution(double[] point, double[] residuals, double cost, boolean converged) {}

    private final Function<double[], double @Nullable []> residuals;
    private final List<Bounds> bounds;
    private final Workers workers;

    /** The function gives null at a point where the model cannot run. It is called from several threads. */
    BoundedLeastSquares(Function<double[], double @Nullable []> residuals, List<Bounds> bounds, Workers workers) {
        this.residuals = residuals;
        this.bounds = bounds;
        this.workers = workers;
    }

    /** Looks for the right valley, and stops near its floor. Null if the model cannot run at the start. */
    @Nullable
    Solution explore(double[] start) {
        return solve(start, 1e-3, true);
    }

    /** Descends until the cost falls by less than a share of itself. Null if the model cannot run at the start. */
    @Nullable
    Solution refine(double[] start, double tolerance) {
        return solve(start, tolerance, false);
    }

    private @Nullable Solution solve(double[] start, double tolerance, boolean leaping) {
        Solution best = at(start);
        for (int round = 0; best != null && round < RESTARTS; round++) {
            // A step that the box cut short can end a descent early, so only a fresh one that gains nothing is the end.
            Solution found = new Descent(best).run(tolerance);
            if (found.cost() >= best.cost() * (1 - 10 * tolerance)) {
                Solution leapt = leaping ? leap(found) : found;
                if (leapt.cost() >= found.cost()) {
                    return new Solution(found.point(), found.residuals(), found.cost(), true);
                }
                found = leapt;
            }
            best = found;
        }
        return best;
    }

    /** The derivative of the residuals by each parameter, from central differences where the box allows. */
    double[][] jacobian(double[] point, double[] here) {
        List<Solution> sides = workers.map(2 * point.length, i -> {
            Bounds range = bounds.get(i / 2);
            double step = STEP * Math.max(Math.abs(point[i / 2]), 0.01 * range.scale());
            Solution side = at(moved(point, i / 2, point[i / 2] + (i % 2 == 0 ? -step : step)));
            return side != null ? side : new Solution(point, here, 0, false);
        });
        double[][] columns = new double[point.length][here.length];
        for (int j = 0; j < point.length; j++) {
            Solution below = sides.get(2 * j);
            Solution above = sides.get(2 * j + 1);
            double span = above.point()[j] - below.point()[j];
            for (int i = 0; span > 0 && i < here.length; i++) {
                columns[j][i] = (above.residuals()[i] - below.residuals()[i]) / span;
            }
        }
        return columns;
    }

    // A guess that leaves the drive stuck has no slope to follow; a leap in one parameter can find one.
    private Solution leap(Solution from) {
        Solution best = from;
        for (int j = 0; j < bounds.size(); j++) {
            int parameter = j;
            double[] point = from.point();
            double size = point[j] != 0 ? point[j] : bounds.get(j).scale();
            for (Solution tried : workers.map(LEAPS.length, i -> {
                Solution there = at(moved(point, parameter, size * LEAPS[i]));
                return there != null ? there : from;
            })) {
                best = tried.cost() < best.cost() * (1 - 1e-3) ? tried : best;
            }
        }
        return best;
    }

    private double[] moved(double[] point, int parameter, double value) {
        double[] copy = point.clone();
        copy[parameter] = bounds.get(parameter).clamp(value);
        return copy;
    }

    private @Nullable Solution at(double[] point) {
        double[] values = residuals.apply(point);
        double cost = values == null ? Double.NaN : dot(values, values);
        return values != null && Double.isFinite(cost) ? new Solution(point, values, cost, false) : null;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** One run of the optimiser. It remembers the best point, which Hipparchus does not give back if it gives up. */
    private final class Descent implements ValueAndJacobianFunction {
        private final double[] hopeless;
        private Solution best;
        private Solution last;

        Descent(Solution start) {
            best = start;
            last = start;
            hopeless = new double[start.residuals().length];
            Arrays.fill(hopeless, 100 * Math.sqrt(start.cost() / hopeless.length));
        }

        Solution run(double tolerance) {
            var problem = new LeastSquaresBuilder()
                    .model(this)
                    .lazyEvaluation(true)
                    .target(new double[hopeless.length])
                    .start(best.point())
                    .parameterValidator(point -> new ArrayRealVector(IntStream.range(0, bounds.size())
                            .mapToDouble(j -> bounds.get(j).clamp(point.getEntry(j)))
                            .toArray()))
                    .maxIterations(ITERATIONS)
                    .maxEvaluations(10 * ITERATIONS)
                    .build();
            try {
                new LevenbergMarquardtOptimizer()
                        .withInitialStepBoundFactor(1)
                        .withCostRelativeTolerance(tolerance)
                        .withParameterRelativeTolerance(tolerance / 10)
                        .optimize(problem);
            } catch (MathRuntimeException e) {
                // Out of iterations, or no step improves on rounding: the caller restarts until nothing is gained.
                return best;
            }
            return best;
        }

        @Override
        public RealVector computeValue(double[] point) {
            return new ArrayRealVector(valuesAt(point));
        }

        @Override
        public RealMatrix computeJacobian(double[] point) {
            double[] here = valuesAt(point);
            double[][] columns = jacobian(point, here);
            for (int j = 0; j < point.length; j++) {
                double uphill = dot(columns[j], here);
                if (uphill > 0
                        ? point[j] <= bounds.get(j).low()
                        : point[j] >= bounds.get(j).high()) {
                    Arrays.fill(columns[j], 0);
                }
            }
            return new Array2DRowRealMatrix(columns, false).transpose();
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector point) {
            return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
        }

        private double[] valuesAt(double[] point) {
            Solution found = Arrays.equals(point, last.point()) ? last : at(point.clone());
            if (found == null) {
                return hopeless;
            }
            last = found;
            best = found.cost() < best.cost() ? found : best;
            return found.residuals();
        }
    }
}
