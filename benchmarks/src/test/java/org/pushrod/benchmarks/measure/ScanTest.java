package org.pushrod.benchmarks.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScanTest {
    private static Scan.Point point(double setting, double error, double seconds) {
        return new Scan.Point(0, setting, error, seconds, seconds, 1, 0);
    }

    @Test
    void aHitPastAMissIsLuck() {
        Scan scan = new Scan();
        scan.add(List.of(point(1, 0.1, 9), point(2, 0.9, 7), point(3, 1.1, 5), point(4, 0.01, 1)));
        assertEquals(2, scan.best().orElseThrow().setting());
    }

    @Test
    void theFastestWinsAndNotTheLoosest() {
        Scan scan = new Scan();
        scan.add(List.of(point(1, 0.1, 9), point(2, 0.2, 8)));
        scan.add(List.of(point(3, 0.1, 4), point(4, 0.2, 6)));
        assertEquals(3, scan.best().orElseThrow().setting());
    }

    @Test
    void theFewestStepsAreAmongTheSettingsThatCount() {
        Scan scan = new Scan();
        scan.add(List.of(
                new Scan.Point(0, 1, 0.1, 3, 3, 900, 0),
                new Scan.Point(0, 2, 0.9, 4, 4, 500, 0),
                new Scan.Point(0, 3, 1.1, 2, 2, 300, 0)));
        assertEquals(2, scan.fewestSteps().orElseThrow().setting());
    }

    @Test
    void noSettingCountsIfTheTightestMisses() {
        Scan scan = new Scan();
        scan.add(List.of(point(1, Double.NaN, 9), point(2, 0.2, 8)));
        assertTrue(scan.best().isEmpty());
    }
}
