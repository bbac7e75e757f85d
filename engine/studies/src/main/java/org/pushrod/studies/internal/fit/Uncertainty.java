package org.pushrod.studies.internal.fit;

import static org.pushrod.studies.internal.fit.BoundedLeastSquares.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * What the data can tell about the parameters at the best point. The covariance is s^2 (J'J)^-1, widened where
 * neighbouring residuals are alike and so are not independent evidence.
 *
 * @param errors the standard error of each parameter; infinite where the data does not fix it
 * @param tangles groups of parameters whose effects on the log are the same, or nearly
 * @param idle parameters with no effect on the log
 * @param widening the factor on the errors for correlated residuals; 1 for white noise
 */
record Uncertainty(List<Double> errors, List<List<Integer>> tangles, List<Integer> idle, double widening) {
    // Singular values of the Jacobian with unit columns. For two parameters 0.03 is a correlation of 0.999.
    private static final double WEAK = 0.03;
    private static final double SINGULAR = 1e-4;
    private static final double INVOLVED = 0.1;

    /**
     * Judges a fit.
     *
     * @param columns the derivative of the residuals by each parameter
     * @param sizes a typical size of each parameter
     */
    static Uncertainty of(double[][] columns, double[] residuals, double[] sizes) {
        double[] norms =
                Arrays.stream(columns).mapToDouble(c -> Math.sqrt(dot(c, c))).toArray();
        double cost = dot(residuals, residuals);
        // Residuals are scaled to about 1, so a smaller effect than this is the solver's rounding.
        double floor = 1e-6 * Math.sqrt(residuals.length);
        int[] live = IntStream.range(0, sizes.length)
                .filter(j -> norms[j] * sizes[j] > floor)
                .toArray();
        List<Integer> idle = IntStream.range(0, sizes.length)
                .filter(j -> Arrays.binarySearch(live, j) < 0)
                .boxed()
                .toList();
        double widening = widening(residuals, sizes.length);
        double noise = widening * Math.sqrt(cost / Math.max(1, residuals.length - live.length));
        double[] errors = new double[sizes.length];
        Arrays.fill(errors, Double.POSITIVE_INFINITY);
        var tangles = new ArrayList<List<Integer>>();
        if (live.length > 0) {
            var svd = new SingularValueDecomposition(cosines(columns, norms, live));
            double[] squares = svd.getSingularValues();
            double[][] directions = svd.getVT().getData();
            for (int a = 0; a < live.length; a++) {
                errors[live[a]] = error(squares, directions, a, noise / norms[live[a]]);
            }
            for (int k = 0; k < live.length; k++) {
                double[] direction = directions[k];
                List<Integer> group = IntStream.range(0, live.length)
                        .filter(a -> Math.abs(direction[a]) > INVOLVED)
                        .mapToObj(a -> live[a])
                        .toList();
                if (squares[k] < WEAK * WEAK && !tangles.contains(group)) {
                    tangles.add(group);
                }
            }
        }
        return new Uncertainty(Arrays.stream(errors).boxed().toList(), tangles, idle, widening);
    }

    private static Array2DRowRealMatrix cosines(double[][] columns, double[] norms, int[] live) {
        var cosines = new Array2DRowRealMatrix(live.length, live.length);
        for (int a = 0; a < live.length; a++) {
            for (int b = 0; b < live.length; b++) {
                cosines.setEntry(a, b, dot(columns[live[a]], columns[live[b]]) / (norms[live[a]] * norms[live[b]]));
            }
        }
        return cosines;
    }

    private static double error(double[] squares, double[][] directions, int parameter, double unit) {
        double variance = 0;
        for (int k = 0; k < squares.length; k++) {
            double part = directions[k][parameter];
            if (squares[k] > SINGULAR * SINGULAR) {
                variance += part * part / squares[k];
            } else if (Math.abs(part) > 1e-3) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return unit * Math.sqrt(variance);
    }

    // With a correlation r between neighbours, n samples are worth n (1 - r) / (1 + r) independent ones.
    private static double widening(double[] residuals, int parameters) {
        double r = Noise.correlation(residuals);
        return Math.sqrt(Math.max(1, Math.min((1 + r) / (1 - r), residuals.length / (parameters + 1.0))));
    }
}
