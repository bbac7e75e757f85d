package org.pushrod.core.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TicksTest {
    @Test
    void decimalTimesAreExactEvenAfterADay() {
        assertEquals(Ticks.MILLISECOND, 20 * Ticks.of(50e-6));
        assertEquals(86_400_100L * Ticks.MILLISECOND, Ticks.of(86_400.1));
        assertEquals(0.3, Ticks.seconds(3 * Ticks.of(0.1)));
    }

    @Test
    void aMillisecondIsARungOfTheLadder() {
        assertEquals(Ticks.MILLISECOND, Ticks.UNIT << Ticks.rungWithin(Ticks.MILLISECOND));
        assertEquals(-1, Ticks.rungWithin(Ticks.UNIT - 1));
    }
}
