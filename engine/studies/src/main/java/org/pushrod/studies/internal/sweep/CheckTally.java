package org.pushrod.studies.internal.sweep;

import org.jspecify.annotations.Nullable;
import org.pushrod.studies.internal.trial.Criterion;

/** What the finished runs of a sweep gave for one check. */
public final class CheckTally {
    private final Criterion criterion;
    private final int index;
    private final Response response;
    private final Bins bins = new Bins();
    private long failures;
    private @Nullable Row worst;

    CheckTally(Criterion criterion, int index, int[] bands) {
        this.criterion = criterion;
        this.index = index;
        response = new Response(bands);
    }

    void add(Row row, int[] band) {
        double value = valueIn(row);
        boolean passes = !row.outcome().fails(index);
        failures += passes ? 0 : 1;
        if (Double.isFinite(value)) {
            response.add(band, value);
            bins.add(value, passes);
        }
        if (worst == null || criterion.room(value) < criterion.room(valueIn(worst))) {
            worst = row;
        }
    }

    public Criterion criterion() {
        return criterion;
    }

    public long failures() {
        return failures;
    }

    /** NaN, as are the mean and the greatest, if no run gave a value. */
    public double least() {
        return response.count() > 0 ? bins.least() : Double.NaN;
    }

    public double most() {
        return response.count() > 0 ? bins.most() : Double.NaN;
    }

    public double mean() {
        return response.mean();
    }

    public double deviation() {
        return response.deviation();
    }

    public double valueIn(Row row) {
        return row.outcome().values()[index];
    }

    /** The first run that came nearest to failing this check, or failed it by most. */
    public @Nullable Row worst() {
        return worst;
    }

    /** The room in the worst run, as a share of the bound. Against a bound of 0, the largest value is the scale. */
    double leastRoom() {
        double scale = criterion.scale() > 0 ? criterion.scale() : Math.max(-bins.least(), bins.most());
        return worst == null ? Double.POSITIVE_INFINITY : criterion.room(valueIn(worst)) / (scale > 0 ? scale : 1);
    }

    Response response() {
        return response;
    }

    Bins bins() {
        return bins;
    }
}
