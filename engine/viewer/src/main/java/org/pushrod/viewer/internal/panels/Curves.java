package org.pushrod.viewer.internal.panels;

import java.util.ArrayList;
import java.util.List;
import org.pushrod.viewer.internal.live.Trace;

/** Turns a trace into the few points that draw it on a screen, with no spike lost. */
final class Curves {
    /** Points that lie within this many pixels of a straight line are left out. */
    private static final float TOLERANCE = 0.2f;

    private Curves() {}

    /** A linear map from values to pixels. */
    record Scale(double low, double high, float lowPixel, float highPixel) {
        float pixel(double value) {
            double share = Math.max(-4, Math.min(5, (value - low) / (high - low)));
            return (float) (lowPixel + share * (highPixel - lowPixel));
        }

        double value(float pixel) {
            return low + (high - low) * (pixel - lowPixel) / (highPixel - lowPixel);
        }
    }

    /** The x and y of each point of a signal between two times. Each column of pixels keeps its least and greatest. */
    static List<float[]> of(Trace trace, int signal, double from, double to, Scale across, Scale upward) {
        Thinner thinner = new Thinner();
        int last = Math.min(trace.size() - 1, trace.binAt(to));
        float before = Float.NaN;
        for (int bin = Math.max(0, trace.binAt(from)); bin <= last; bin++) {
            float x = across.pixel(trace.time(bin));
            double low = trace.low(signal, bin);
            double high = trace.high(signal, bin);
            while (bin < last && across.pixel(trace.time(bin + 1)) < Math.floor(x) + 1) {
                bin++;
                low = Math.min(low, trace.low(signal, bin));
                high = Math.max(high, trace.high(signal, bin));
            }
            x = across.pixel(trace.time(bin));
            float end = upward.pixel(trace.last(signal, bin));
            float top = upward.pixel(high);
            float bottom = upward.pixel(low);
            if (!Float.isFinite(top + bottom)) {
                continue;
            }
            before = Float.isNaN(before) ? end : before;
            boolean rising = end <= before;
            // An extreme needs a point of its own only if the line from end to end does not pass it.
            for (float extreme : rising ? new float[] {bottom, top} : new float[] {top, bottom}) {
                if (extreme < Math.min(before, end) - TOLERANCE || extreme > Math.max(before, end) + TOLERANCE) {
                    thinner.add(x, extreme);
                }
            }
            thinner.add(x, end);
            before = end;
        }
        return thinner.points;
    }

    /** Replaces the last point for as long as one straight line from the one before passes near all that it replaced. */
    private static final class Thinner {
        final List<float[]> points = new ArrayList<>();
        private float leastSlope;
        private float mostSlope;

        void add(float x, float y) {
            int size = points.size();
            if (size >= 2 && x > points.get(size - 1)[0]) {
                float[] start = points.get(size - 2);
                float slope = (y - start[1]) / (x - start[0]);
                if (slope >= leastSlope && slope <= mostSlope) {
                    leastSlope = Math.max(leastSlope, slope - TOLERANCE / (x - start[0]));
                    mostSlope = Math.min(mostSlope, slope + TOLERANCE / (x - start[0]));
                    points.set(size - 1, new float[] {x, y});
                    return;
                }
            }
            if (size >= 1) {
                float[] start = points.get(size - 1);
                leastSlope = x > start[0] ? (y - start[1] - TOLERANCE) / (x - start[0]) : Float.NaN;
                mostSlope = (y - start[1] + TOLERANCE) / (x - start[0]);
            }
            points.add(new float[] {x, y});
        }
    }
}
