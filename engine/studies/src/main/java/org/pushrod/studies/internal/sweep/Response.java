package org.pushrod.studies.internal.sweep;

/**
 * How one result of a sweep spreads, and how much of that each key explains. A key's range is cut into bands; its
 * share is the variance of the bands' means over the whole variance (the correlation ratio, which estimates the
 * first-order Sobol index). Unlike a correlation, it also sees a result that rises and then falls.
 */
final class Response {
    private final long[][] counts;
    private final double[][] means;
    private long count;
    private double mean;
    private double squares;

    /** Takes the number of bands of each key. */
    Response(int[] bands) {
        counts = new long[bands.length][];
        means = new double[bands.length][];
        for (int key = 0; key < bands.length; key++) {
            counts[key] = new long[bands[key]];
            means[key] = new double[bands[key]];
        }
    }

    /** Takes the band of each key in one run, and the result. Welford's update keeps the digits of a narrow spread. */
    void add(int[] band, double value) {
        double step = value - mean;
        mean += step / ++count;
        squares += step * (value - mean);
        for (int key = 0; key < band.length; key++) {
            means[key][band[key]] += (value - means[key][band[key]]) / ++counts[key][band[key]];
        }
    }

    long count() {
        return count;
    }

    double mean() {
        return count > 0 ? mean : Double.NaN;
    }

    double deviation() {
        return count > 1 ? Math.sqrt(squares / (count - 1)) : 0;
    }

    /** Whether the result moves by more than the solver's rounding. */
    boolean varies() {
        return deviation() > 1e-10 * Math.abs(mean);
    }

    /**
     * The share of the variance that a key explains alone, from 0 to 1.
     *
     * @param sampled whether the runs are random, so that the bands' means differ by chance too; that part is taken off
     */
    double share(int key, boolean sampled) {
        int filled = 0;
        for (long runs : counts[key]) {
            filled += runs > 0 ? 1 : 0;
        }
        if (!varies() || (sampled && count <= filled)) {
            return 0;
        }
        double between = between(key);
        double chance = sampled ? (filled - 1) * (squares - between) / (count - filled) : 0;
        return Math.max(0, Math.min(1, (between - chance) / squares));
    }

    /** 1 if the result rises from band to band, -1 if it falls, 0 if a straight line explains under half of that. */
    int trend(int key) {
        double middle = 0;
        for (int band = 0; band < counts[key].length; band++) {
            middle += (double) band * counts[key][band] / count;
        }
        double product = 0;
        double spread = 0;
        for (int band = 0; band < counts[key].length; band++) {
            product += counts[key][band] * (band - middle) * (means[key][band] - mean);
            spread += counts[key][band] * (band - middle) * (band - middle);
        }
        return product * product > 0.5 * spread * between(key) ? (int) Math.signum(product) : 0;
    }

    private double between(int key) {
        double sum = 0;
        for (int band = 0; band < counts[key].length; band++) {
            sum += counts[key][band] * (means[key][band] - mean) * (means[key][band] - mean);
        }
        return sum;
    }
}
