package org.pushrod.scene.physics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Seeded choices. Numbers have few digits, as people write them, so that ties and coincidences do occur. */
final class Dice {
    private final SplittableRandom random;
    private final MathContext digits;

    Dice(long seed, boolean oneDigit) {
        random = new SplittableRandom(seed);
        digits = new MathContext(oneDigit ? 1 : pick(List.of(1, 2, 2, 3, 3)));
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    int count(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    double round(double value) {
        return BigDecimal.valueOf(value).round(digits).doubleValue();
    }

    double even(double low, double high) {
        return round(random.nextDouble(low, high));
    }

    /** A scale times a factor that is even on a logarithmic axis. */
    double size(double scale, double low, double high) {
        return round(scale * low * Math.pow(high / low, random.nextDouble()));
    }

    double signed(double scale, double low, double high) {
        return size(scale, low, high) * (chance(0.5) ? 1 : -1);
    }

    /** An input of any form, with values from low to high and now and then exactly 0. */
    Wave wave(double low, double high, String unit, boolean mayJump) {
        Wave.Form form = pick(List.of(Wave.Form.values()));
        if (form == Wave.Form.CONSTANT) {
            return Wave.constant(even(low, high), unit);
        }
        if (form == Wave.Form.SINE) {
            return new Wave(
                    form,
                    List.of(size(1, 0.7, 8), chance(0.5) ? 0 : even(0, 6)),
                    List.of(size(high - low, 0.1, 0.5), chance(0.4) ? 0 : even(low / 2, high / 2)),
                    0,
                    unit);
        }
        int span = chance(0.25) ? count(4, 10) : 20;
        TreeSet<Double> times = new TreeSet<>(chance(0.5) ? List.of(0.0) : List.of());
        for (int k = count(1, 4); k > 0; k--) {
            times.add(count(0, span - 1) / 20.0);
        }
        List<Double> values = new ArrayList<>();
        times.forEach(time -> values.add(chance(0.25) ? 0 : even(low, high)));
        if (!mayJump && span < 20) {
            values.set(values.size() - 1, values.get(0));
        }
        return new Wave(mayJump ? form : Wave.Form.POINTS, List.copyOf(times), values, span % 20 / 20.0, unit);
    }

    /** A switch that is on at first, and then takes other values. */
    Wave switching(double... later) {
        List<Double> times = new ArrayList<>(List.of(0.0));
        List<Double> values = new ArrayList<>(List.of(1.0));
        int twentieths = 0;
        for (double value : later) {
            twentieths += count(2, 8);
            times.add(twentieths / 20.0);
            values.add(value);
        }
        return new Wave(Wave.Form.STEPS, times, values, 0, "");
    }
}
