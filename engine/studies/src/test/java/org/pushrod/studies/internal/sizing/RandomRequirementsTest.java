package org.pushrod.studies.internal.sizing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pushrod.core.Result;
import org.pushrod.core.internal.units.Format;

/** Seeded random requirements of all four kinds. {@code -Dsizing.cases=2000 -Dsizing.seed=7} runs more, or others. */
class RandomRequirementsTest {
    private static final List<String> STAGES = List.of(
            "[coupling, worm, chain]",
            "[coupling, spur, spur, chain]",
            "[belt, spur, spur, coupling]",
            "[coupling, bevel, spur, chain]",
            "[belt, worm]",
            "[coupling, spur, worm]",
            "[coupling, worm, spur, coupling]",
            "[belt, spur, open_spur]",
            "[coupling, spur, spur, spur]",
            "[belt, bevel, chain]",
            "[coupling, bevel, spur, spur]");

    private final Random random = new Random(Long.getLong("sizing.seed", 1));

    @Test
    void eachEndsInASceneThatPassesOrInAReasonedRefusal() {
        int cases = Integer.getInteger("sizing.cases", 200);
        int[] designs = new int[4];
        int retried = 0;
        long slowest = 0;
        for (int i = 0; i < cases; i++) {
            String keys = draw(i % 4);
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Sizing sizing = Sizing.of(Samples.parse(keys));
            long took = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
            slowest = Math.max(slowest, took);
            Search search = sizing.asked();
            if (search.contradictions().stream().anyMatch(text -> text.contains("passes on paper"))) {
                retried++;
                System.out.println(keys + search.contradictions());
            }
            if (sizing.passed()) {
                designs[i % 4]++;
                Result result = search.trial().orElseThrow().result();
                assertTrue(
                        result.checks().size() >= 5
                                && result.checks().stream().allMatch(check -> check.decided() && check.passed()),
                        keys);
            } else {
                assertTrue(sizing.verdict().matches(".*binds: .*[0-9].* nearest miss is .+"), keys + sizing.verdict());
                assertFalse(sizing.verdict().contains("NaN"), keys + sizing.verdict());
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d cases; designs of each kind %s; %d failed a first trial; slowest %d ms of processor time%n",
                cases,
                Arrays.toString(designs),
                retried,
                slowest / 1_000_000);
        for (int count : designs) {
            assertTrue(count >= cases / 8, "at least half of each kind are designs");
        }
    }

    private String draw(int kind) {
        return switch (kind) {
            case 0 ->
                "size: screw_actuator\n" + key("stroke", 20, 300, "mm") + key("force", 5, 400, "N")
                        + key("speed", 0.5, 20, "mm/s") + key("resolution", 1, 50, "um") + "screw: "
                        + pick(List.of("metric", "metric", "metric", "trapezoidal", "ball"));
            case 1 ->
                "size: conveyor\n" + key("force", 0.5, 20, "kN") + key("speed", 0.1, 2, "m/s")
                        + key("drum_diameter", 150, 630, "mm") + "stages: " + pick(STAGES);
            case 2 ->
                "size: rail\n" + key("mass", 10, 5000, "kg") + key("stroke", 0.1, 5, "m") + key("speed", 0.05, 3, "m/s")
                        + "at: [" + value(1, 300, "mm") + ", " + value(1, 200, "mm") + ", " + value(10, 400, "mm")
                        + "]\n"
                        + "spacing: {along: " + value(200, 1200, "mm") + ", across: " + value(150, 800, "mm") + "}\n"
                        + "mounting: " + pick(List.of("horizontal", "vertical", "wall", "ceiling"));
            default ->
                "size: rack_axis\n" + key("mass", 30, 3000, "kg") + key("speed", 0.2, 2.5, "m/s")
                        + key("acceleration", 0.3, 4, "m/s^2") + key("stroke", 1, 12, "m") + key("force", 1, 500, "N");
        };
    }

    private String pick(List<String> words) {
        return words.get(random.nextInt(words.size())) + "\n";
    }

    private String key(String name, double low, double high, String unit) {
        return name + ": " + value(low, high, unit) + "\n";
    }

    /** Uniform in its logarithm. */
    private String value(double low, double high, String unit) {
        return Format.number(low * Math.pow(high / low, random.nextDouble()), 3) + " " + unit;
    }
}
