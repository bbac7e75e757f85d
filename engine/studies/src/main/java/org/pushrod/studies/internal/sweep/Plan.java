package org.pushrod.studies.internal.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import org.pushrod.core.SceneException;

/**
 * The values of each run of a sweep, as a function of the run's number. The last grid key changes fastest. With random
 * keys the whole grid is gone through once for each sample, so more samples only add rows at the end.
 */
public final class Plan {
    private static final long MOST_RUNS = 1_000_000_000L;
    private static final int MOST_KEYS = 64;
    // A drawn value is cut to this many digits, so that it is short to print and still exact.
    private static final int DIGITS = 9;

    private final List<Axis> axes;
    private final long seed;
    private final long runs;
    private final long[] strides;
    private final List<Draws> draws;

    /** Takes the number of samples at each point of the grid, which random keys need and a plain grid refuses. */
    public Plan(List<Axis> axes, OptionalLong samples, long seed) {
        this.axes = List.copyOf(axes);
        this.seed = seed;
        draws = axes.stream().map(axis -> Draws.of(seed, axis.key())).toList();
        strides = new long[axes.size()];
        double points = 1;
        for (int key = axes.size() - 1; key >= 0; key--) {
            strides[key] = (long) points;
            points *= Math.max(1, axes.get(key).levels());
        }
        double all = points * (double) samples.orElse(1);
        check(samples, all);
        runs = (long) all;
    }

    public List<Axis> axes() {
        return axes;
    }

    public long seed() {
        return seed;
    }

    public long runs() {
        return runs;
    }

    /** Whether any key is drawn at random. */
    public boolean sampled() {
        return axes.stream().anyMatch(axis -> axis.levels() == 0);
    }

    /** One value for each axis. */
    public double[] values(long run) {
        double[] values = new double[axes.size()];
        for (int key = 0; key < values.length; key++) {
            Axis axis = axes.get(key);
            int level = (int) (run / strides[key] % Math.max(1, axis.levels()));
            if (!(axis instanceof Axis.Numeric numeric)) {
                values[key] = level;
            } else if (numeric.spread() instanceof Spread.Grid grid) {
                values[key] = grid.values().get(level);
            } else if (numeric.spread() instanceof Spread.Random random) {
                values[key] = numeric.knob().snap(random.quantile(draws.get(key).share(run)), DIGITS);
            }
        }
        return values;
    }

    private void check(OptionalLong samples, double all) {
        var problems = new ArrayList<String>();
        if (axes.isEmpty() || axes.size() > MOST_KEYS) {
            problems.add("--vary: a sweep takes 1 to " + MOST_KEYS + " keys, not " + axes.size());
        }
        var seen = new HashSet<String>();
        axes.stream()
                .filter(axis -> !seen.add(axis.key()))
                .forEach(axis -> problems.add("--vary " + axis.key() + ": the key is varied twice"));
        if (sampled() && samples.isEmpty()) {
            problems.add("--vary: random values need --samples N; for a grid, give a count, as in 0.2..0.4:5");
        } else if (!sampled() && samples.isPresent()) {
            problems.add("--samples: no key is random; write one as in normal(0.3,0.03), or leave --samples out");
        } else if (all < 1) {
            problems.add("--samples: expected 1 or more, not " + samples.orElse(0));
        } else if (all > MOST_RUNS) {
            problems.add("--vary: a sweep takes at most " + MOST_RUNS + " runs");
        }
        if (!problems.isEmpty()) {
            throw new SceneException(problems);
        }
    }
}
