package org.pushrod.core.internal.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class HermiteTest {
    /** The real part of exp(z t), and its two derivatives, for z = -decay + i turn. */
    private static double[] swing(double decay, double turn, double t) {
        double re = Math.exp(-decay * t) * Math.cos(turn * t);
        double im = Math.exp(-decay * t) * Math.sin(turn * t);
        return new double[] {re, -decay * re - turn * im, (decay * decay - turn * turn) * re + 2 * decay * turn * im};
    }

    private static double[] power(int degree, double t) {
        return new double[] {
            Math.pow(t, degree), degree * Math.pow(t, degree - 1), degree * (degree - 1) * Math.pow(t, degree - 2)
        };
    }

    @Test
    void theRulesAreExactUpToTheirDegree() {
        for (int degree = 0; degree <= 9; degree++) {
            double exact = (Math.pow(3, degree + 1) - 1) / (degree + 1);
            double[] a = power(degree, 1);
            double[] b = power(degree, 3);
            assertEquals(exact, Hermite.halves(a, power(degree, 2), b, 0, 2, 0), 1e-14 * exact);
            if (degree <= 2) { // A middle taken early is corrected in its value, though not in its curvature.
                assertEquals(exact, Hermite.halves(a, power(degree, 2 - 1e-8), b, 0, 2, 1e-8), 1e-14 * exact);
            }
            if (degree <= 5) {
                assertEquals(exact, Hermite.ends(a, b, 0, 2), 1e-14 * exact);
            }
        }
    }

    @Test
    void theEstimatesCoverTheErrorOfADecayHoweverStiff() {
        for (double decay = 0.5; decay < 1e6; decay *= 1.1) {
            double exact = -Math.expm1(-decay) / decay;
            double[] a = swing(decay, 0, 0);
            double[] middle = swing(decay, 0, 0.5);
            double[] b = swing(decay, 0, 1);
            double error = Math.abs(Hermite.halves(a, middle, b, 0, 1, 0) - exact);
            assertTrue(error <= Hermite.halvesError(a, middle, b, 0, 1), "decay " + decay);
            assertTrue(Math.abs(Hermite.ends(a, b, 0, 1) - exact) <= 4.01 * Hermite.endsError(a, b, 0, 1));
        }
    }

    @Test
    void wholeTurnsOfASwingDoNotPassForAConstant() {
        for (int turns = 1; turns <= 40; turns++) {
            double turn = 2 * Math.PI * turns;
            double[] a = swing(0, turn, 0);
            double[] middle = swing(0, turn, 0.5);
            assertTrue(
                    Hermite.halvesError(a, middle, a, 0, 1) >= 0.1 * Math.abs(Hermite.halves(a, middle, a, 0, 1, 0)));
        }
    }
}
