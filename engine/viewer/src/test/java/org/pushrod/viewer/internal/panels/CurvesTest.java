package org.pushrod.viewer.internal.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pushrod.viewer.internal.live.Trace;

class CurvesTest {
    private static List<float[]> draw(int spikeAt) {
        Trace trace = new Trace(List.of("x"), 0, 1, 1001);
        for (int bin = 0; bin <= 1000; bin++) {
            trace.put(0, bin == spikeAt ? -30 : 0, bin == spikeAt ? 80 : 0, 0);
            trace.next();
        }
        return Curves.of(trace, 0, 0, 1000, new Curves.Scale(0, 1000, 0, 97), new Curves.Scale(-100, 100, 200, 0));
    }

    @Test
    void aStraightLineTakesTwoPoints() {
        assertEquals(2, draw(-1).size());
    }

    @Test
    void aSpikeInAnyBinReachesItsFullHeight() {
        for (int bin = 0; bin <= 1000; bin++) {
            List<float[]> points = draw(bin);
            assertEquals(
                    20, points.stream().mapToDouble(point -> point[1]).min().orElseThrow(), 1e-3, "bin " + bin);
            assertEquals(
                    130, points.stream().mapToDouble(point -> point[1]).max().orElseThrow(), 1e-3, "bin " + bin);
        }
    }
}
