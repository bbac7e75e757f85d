package org.pushrod.studies.internal.sizing.conveyor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected splits are worked by hand from the table of rules, and rounded to the R20 series. */
class RatioSplitTest {
    private static final Stage SPUR = new Stage("spur", "spur", true, 0.97, 2, 6.3, 12.5, 2, 6.3);
    private static final Stage BEVEL = new Stage("bevel", "bevel", true, 0.96, 2, 4, 6.3, 2, 4);
    private static final Stage WORM = new Stage("worm", "worm", true, 0.8, 8, 40, 80, 8, 40);
    private static final Stage CHAIN = new Stage("chain", "chain", false, 0.92, 2, 6, 8, 2, 4);

    private static double[] split(double total, String layout, Stage... stages) {
        return new RatioSplit(List.of(stages), total, layout).ratios();
    }

    @Test
    void twoSpurStagesFollowTheirLayout() {
        // 20^0.54 = 5.04; sqrt(16) / 0.9 = 4.44; 2 cbrt(16) = 5.04
        assertArrayEquals(new double[] {5, 4}, split(20, "expanded", SPUR, SPUR));
        assertArrayEquals(new double[] {4.5, 3.55}, split(16, "coaxial", SPUR, SPUR));
        assertArrayEquals(new double[] {5, 3.15}, split(16, "internal", SPUR, SPUR));
    }

    @Test
    void otherReducersFollowTheirRules() {
        // 63^0.4 = 5.24, 63^0.33 = 3.92; cbrt(16) / 0.63 = 4; 100^0.4 / 1.75 = 3.61, 1.4 100^0.3 = 5.57
        assertArrayEquals(new double[] {5, 4, 3.15}, split(63, "expanded", SPUR, SPUR, SPUR));
        assertArrayEquals(new double[] {4, 4}, split(16, "expanded", BEVEL, SPUR));
        assertArrayEquals(new double[] {3.55, 5.6, 5}, split(100, "expanded", BEVEL, SPUR, SPUR));
        assertArrayEquals(new double[] {25, 4}, split(100, "expanded", WORM, SPUR));
        assertArrayEquals(new double[] {40, 6.3}, split(250, "expanded", WORM, SPUR));
        assertArrayEquals(new double[] {2.5, 40}, split(100, "expanded", SPUR, WORM));
    }

    @Test
    void anOpenStageTakesTheRest() {
        assertArrayEquals(new double[] {16, 2.92}, split(46.75, "expanded", WORM, CHAIN));
    }
}
