package org.pushrod.studies.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.studies.internal.trial.Block;

class PlanTest {
    private static final BoundScene SCENE = Block.with().scene();

    @Test
    void gridsHoldTheDecimalsThatWereMeant() {
        assertEquals(grid(0.08, 0.085, 0.09, 0.095, 0.1, 0.105, 0.11), spread("push.force=80mN..110mN:7"));
        assertEquals(grid(0.1, 0.0, -0.1, -0.2), spread("push.force=0.1 N .. -0.2 N : 4"));
        assertEquals(grid(0.001, 0.01, 0.1, 1.0), spread("block.mass=1g..1kg:4:log"));
        assertEquals(grid(6.0, 9000.0), spread("push.force=6N,9kN"));
        assertEquals(grid(1.5, 2.5), spread("push.force=[1,5 N; 2,5 N]"));
    }

    @Test
    void percentIsOfTheMeanButForARatioAndTemperaturesSpreadInKelvin() {
        assertEquals(new Spread.Uniform(9, 11), spread("push.force=+-10%"));
        assertEquals(new Spread.Uniform(-7, -3), spread("push.force=-5N±2N"));
        assertEquals(new Spread.Normal(-20, 5), spread("push.force=normal(-20N, 25%)"));
        assertEquals(new Spread.Normal(2, 0.25), spread("rub.static_ratio=normal(200%,25%)"));
        assertEquals(new Spread.Normal(25, 5), spread("ambient=normal(25degC,5K)"));
    }

    @Test
    void theLastKeyChangesFastestAndSamplesRepeatTheGrid() {
        Plan plan = plan(3, 1, "push.force=1N,2N", "rub.force=+-1N", "block.mass=1kg..3kg:3");
        assertEquals(18, plan.runs());
        assertArrayEquals(new double[] {1, 1, 1, 2, 2, 2, 1, 1}, Arrays.copyOf(column(plan, 0), 8));
        assertArrayEquals(new double[] {1, 2, 3, 1, 2, 3, 1, 2}, Arrays.copyOf(column(plan, 2), 8));
    }

    @Test
    void drawsFollowTheirDistributionsAndAreIndependent() {
        Plan plan = plan(5000, 1, "push.force=normal(10N,2N)", "rub.force=uniform(1N,5N)");
        var test = new KolmogorovSmirnovTest();
        // The 0.1 % critical values, for the distance between distributions and for a correlation.
        double root = Math.sqrt(5000);
        assertTrue(test.kolmogorovSmirnovStatistic(new NormalDistribution(10, 2), column(plan, 0)) < 1.95 / root);
        assertTrue(test.kolmogorovSmirnovStatistic(new UniformRealDistribution(1, 5), column(plan, 1)) < 1.95 / root);
        assertEquals(0, new PearsonsCorrelation().correlation(column(plan, 0), column(plan, 1)), 3.29 / root);
    }

    @Test
    void drawsAreTheSplitMixSequenceThatJavaAlsoHas() {
        var reference = new SplittableRandom(42);
        for (int run = 0; run < 100; run++) {
            assertEquals(reference.nextDouble(), new Draws(42).share(run), 0x1p-52);
        }
    }

    @Test
    void aKeysDrawsDependOnTheSeedButNotOnOtherKeys() {
        double[] alone = column(plan(20, 5, "push.force=+-1N"), 0);
        assertArrayEquals(alone, column(plan(20, 5, "rub.force=+-1N", "push.force=+-1N"), 1));
        assertNotEquals(alone[0], column(plan(20, 6, "push.force=+-1N"), 0)[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            push.force                      | expected the form
            push.forse=1N..2N:3             | did you mean push.force
            push.forse=1N,2N                | did you mean force
            push.force=1..2N:3              | needs a unit
            push.force=1kg..2kg:3           | expected a force
            push.force=1N..2N:1             | a count from 2
            push.force=1N..2N:99999999999   | a count from 2
            push.force=1N..1N:3             | the same
            push.force=-1N..2N:3:log        | cross 0
            push.force=1N,,2N               | a value is missing
            push.force=norml(1N,2N)         | did you mean normal
            push.force=normal(1N)           | two values
            push.force=normal(1N,-2N)       | more than 0
            block.mass=-1kg..2kg:3          | must be
            push.force=1N..2N               | need --samples
            """)
    void badValuesAreRefusedWithTheCause(String vary, String cause) {
        String message = assertThrows(
                        SceneException.class, () -> new Plan(List.of(Axis.parse(SCENE, vary)), OptionalLong.empty(), 1))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static Spread grid(Double... values) {
        return new Spread.Grid(List.of(values));
    }

    private static Spread spread(String vary) {
        return ((Axis.Numeric) Axis.parse(SCENE, vary)).spread();
    }

    private static Plan plan(long samples, long seed, String... vary) {
        return new Plan(
                Arrays.stream(vary).map(text -> Axis.parse(SCENE, text)).toList(), OptionalLong.of(samples), seed);
    }

    private static double[] column(Plan plan, int key) {
        return LongStream.range(0, plan.runs())
                .mapToDouble(run -> plan.values(run)[key])
                .toArray();
    }
}
