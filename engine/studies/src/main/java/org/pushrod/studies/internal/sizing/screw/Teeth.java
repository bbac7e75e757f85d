package org.pushrod.studies.internal.sizing.screw;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;

/** The tooth counts of the spur stage. */
record Teeth(long pinion, long wheel) {
    /** One spur stage gives no more than this; a higher total ratio calls for a gearhead. */
    static final double MAX_RATIO = 8;

    /** Fewer teeth are undercut at a pressure angle of 20 degrees. */
    private static final int FEWEST = 17;

    private static final int MOST = 25;

    double ratio() {
        return (double) wheel / pinion;
    }

    /** The highest ratio not above the wanted one. Counts with no common factor wear evenly, and so come first. */
    static Teeth atMost(double wanted) {
        return IntStream.rangeClosed(FEWEST, MOST)
                .mapToObj(pinion -> new Teeth(pinion, Math.max(1, (long) (wanted * pinion))))
                .min(Comparator.comparingDouble(teeth -> 1 - teeth.ratio() / wanted + (teeth.coprime() ? 0 : 0.005)))
                .orElseThrow();
    }

    static Teeth nearest(double wanted) {
        return IntStream.rangeClosed(FEWEST, MOST)
                .mapToObj(pinion -> new Teeth(pinion, Math.max(1, Math.round(wanted * pinion))))
                .min(Comparator.comparingDouble(teeth -> Math.abs(teeth.ratio() - wanted)))
                .orElseThrow();
    }

    private boolean coprime() {
        return ArithmeticUtils.gcd(pinion, wheel) == 1;
    }
}
