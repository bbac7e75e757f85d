package org.pushrod.core.internal.units;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A unit of size factor x 10^decade in SI. The power of ten is kept apart so that 1200 ms and 1.2 s are one double.
 *
 * @param cycles the power of Hz or 1/min in it: these count turns where an angle is wanted
 * @param symbols the SI symbols that it stands for, with their powers
 */
record Unit(double factor, int decade, Dimension dimension, int cycles, Map<String, Integer> symbols) {
    static final Unit ONE = new Unit(1, 0, Dimension.NONE, 0, Map.of());

    static Unit si(String symbol, int mass, int length, int time, int current, int temperature, int angle) {
        return new Unit(1, 0, new Dimension(mass, length, time, current, temperature, angle), 0, Map.of(symbol, 1));
    }

    Unit scaled(double by, int decades) {
        return new Unit(factor * by, decade + decades, dimension, cycles, symbols);
    }

    Unit counting(int turns) {
        return new Unit(factor, decade, dimension, turns, symbols);
    }

    Unit times(Unit other, int power) {
        Map<String, Integer> merged = new LinkedHashMap<>(symbols);
        for (Map.Entry<String, Integer> symbol : other.symbols.entrySet()) {
            merged.put(symbol.getKey(), merged.getOrDefault(symbol.getKey(), 0) + power * symbol.getValue());
        }
        double size = Math.pow(other.factor, Math.abs(power));
        return new Unit(
                power < 0 ? factor / size : factor * size,
                decade + power * other.decade,
                dimension.times(other.dimension, power),
                cycles + power * other.cycles,
                merged);
    }

    /** The SI unit of the same kind, spelt with the same symbols: mNm gives Nm, and mJ gives J. */
    String siName() {
        StringJoiner above = new StringJoiner("*").setEmptyValue("1");
        StringBuilder below = new StringBuilder();
        for (Map.Entry<String, Integer> symbol : symbols.entrySet()) {
            int power = symbol.getValue();
            String term = Math.abs(power) == 1 ? symbol.getKey() : symbol.getKey() + "^" + Math.abs(power);
            if (power > 0) {
                above.add(term);
            } else if (power < 0) {
                below.append('/').append(term);
            }
        }
        return above.toString() + below;
    }
}
