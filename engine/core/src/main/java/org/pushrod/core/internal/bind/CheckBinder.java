package org.pushrod.core.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Signal;
import org.pushrod.core.internal.spec.CheckSpec;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.units.Format;
import org.pushrod.core.internal.units.Units;

/** Binds the checks of a scene to its signals. */
public final class CheckBinder {
    public static final List<String> KEYS =
            List.of("name", "signal", "take", "from", "to", "reaching", "equals", "within", "below", "above", "expect");
    public static final List<String> TAKES = List.of("final", "mean", "rms", "change", "min", "max", "time");
    private static final Param TIME =
            Param.quantity("time", "s", "An end of the check's window").atLeast(0);

    private final Fields fields;
    private final Names names;
    private final @Nullable List<Signal> signals;
    private final double duration;
    private final double horizon;

    /**
     * Takes the signals, or null if the machine has faults and only the form of each check can be judged.
     *
     * @param horizon the latest time that a window may name. An override may make the duration shorter than this
     */
    CheckBinder(Fields fields, Names names, @Nullable List<Signal> signals, double duration, double horizon) {
        this.fields = fields;
        this.names = names;
        this.signals = signals;
        this.duration = duration;
        this.horizon = horizon;
    }

    List<CheckSpec> bind(@Nullable Node node) {
        List<Node> items = fields.items(node, "checks", "a list, each item starting with -");
        if (node != null && items.size() > Limits.CHECKS) {
            fields.problems.add(node.place(), "checks", "a scene may have at most " + Limits.CHECKS + " checks");
            return List.of();
        }
        List<CheckSpec> checks = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            String key = "checks." + (i + 1);
            if (items.get(i) instanceof Node.Mapping check) {
                checks.add(check(check, key));
            } else {
                fields.wrongForm(items.get(i), key, "{signal: ..., equals: ..., within: ...}");
            }
        }
        return List.copyOf(checks);
    }

    private CheckSpec check(Node.Mapping check, String key) {
        int before = fields.problems.count();
        fields.onlyKeys(check, key, KEYS);
        String word = choice(check, key, "take", TAKES);
        CheckSpec.Take take =
                word.isEmpty() ? CheckSpec.Take.FINAL : CheckSpec.Take.valueOf(word.toUpperCase(Locale.ROOT));
        boolean understood = fields.problems.count() == before;
        String signalUnit = signalUnit(check, key, understood);
        String unit = word.isEmpty() ? null : take == CheckSpec.Take.TIME ? "s" : signalUnit;
        if (unit != null && take == CheckSpec.Take.CHANGE) {
            unit = Units.difference(unit);
        }
        double from = moment(check, key, "from", 0);
        // A window that an override of the duration has cut off keeps its old end, and is never decided.
        double to = moment(check, key, "to", from < duration ? duration : horizon);
        boolean averaged = take == CheckSpec.Take.MEAN || take == CheckSpec.Take.RMS;
        if (to < from || (averaged && to == from)) {
            fields.problems.add(check.place(), key, "from must come before to");
        }
        if (understood) {
            checkForm(check, key, take, unit);
        }
        double equals = level(check, key, "equals", unit, Double.NaN);
        double within = within(check, key, unit, equals);
        double low = level(check, key, "above", unit, check.has("equals") ? equals - within : Double.NEGATIVE_INFINITY);
        double high =
                level(check, key, "below", unit, check.has("equals") ? equals + within : Double.POSITIVE_INFINITY);
        if (low > high && !check.has("equals")) {
            fields.problems.add(check.place(), key, "no value is both above and below these limits");
        }
        Node stated = check.get(check.has("equals") ? "equals" : check.has("below") ? "below" : "above");
        return new CheckSpec(
                fields.text(check, key, "name"),
                check.text("signal"),
                take,
                from,
                to,
                level(check, key, "reaching", signalUnit, Double.NaN),
                equals,
                low,
                high,
                choice(check, key, "expect", List.of("pass", "fail")).equals("fail"),
                unit == null || stated == null ? "" : Fields.writtenUnit(stated, unit));
    }

    private void checkForm(Node.Mapping check, String key, CheckSpec.Take take, @Nullable String unit) {
        boolean bounded = check.has("below") || check.has("above");
        // A flag or a count can be hit exactly.
        boolean exact =
                (unit == null || unit.equals("1")) && check.text("equals").matches("-?[0-9]+");
        if (check.has("equals") == bounded) {
            fields.problems.add(check.place(), key, "needs either equals with within, or below and/or above");
        } else if (check.has("equals") && !check.has("within") && !exact) {
            fields.problems.add(check.place(), key + ".within", "is missing: a quantity, or a % of equals");
        } else if (bounded && check.has("within")) {
            fields.problems.add(check.place(), key + ".within", "goes with equals, not with below or above");
        }
        if (check.has("reaching") != (take == CheckSpec.Take.TIME)) {
            String cause = check.has("reaching") ? "goes with take: time" : "is missing: the level to wait for";
            fields.problems.add(check.place(), key + ".reaching", cause);
        }
    }

    /** The first choice if the key is absent, and an empty string if it is wrong. */
    private String choice(Node.Mapping check, String key, String name, List<String> choices) {
        Node node = check.get(name);
        return node == null ? choices.get(0) : fields.word(node, key + '.' + name, choices);
    }

    private @Nullable String signalUnit(Node.Mapping check, String key, boolean understood) {
        Node node = check.get("signal");
        if (node == null) {
            if (understood) {
                fields.problems.add(check.place(), key + ".signal", "is missing: a signal such as rod.speed");
            }
            return null;
        }
        String name = fields.word(node, key + ".signal", List.of());
        if (name.isEmpty()) {
            return null;
        }
        if (signals == null) {
            return SignalNames.guess(fields, names, name, node.place(), key + ".signal");
        }
        for (Signal signal : signals) {
            if (signal.name().equals(name)) {
                return signal.unit();
            }
        }
        if (!fields.problems.isFull()) {
            fields.problems.add(node.place(), key + ".signal", SignalNames.unknown(name, signals));
        }
        return null;
    }

    private double moment(Node.Mapping check, String key, String name, double otherwise) {
        Node node = check.get(name);
        if (node == null) {
            return otherwise;
        }
        double time = fields.number(node, key + '.' + name, TIME);
        // 0.1 min is a rounding error away from 6 s.
        if (Math.abs(time - duration) <= 4 * Math.ulp(duration)) {
            return duration;
        }
        if (time > horizon) {
            fields.problems.add(
                    node.place(), key + '.' + name, "lies after the end of the run, " + Format.in(horizon, "s", 9));
            return Double.NaN;
        }
        return time;
    }

    private double level(Node.Mapping check, String key, String name, @Nullable String unit, double otherwise) {
        Node node = check.get(name);
        if (node == null || unit == null) {
            return otherwise;
        }
        return fields.number(node, key + '.' + name, Param.quantity(name, unit, "A level of the check"));
    }

    private double within(Node.Mapping check, String key, @Nullable String unit, double equals) {
        Node node = check.get("within");
        if (node == null || unit == null) {
            return 0;
        }
        boolean share = node instanceof Node.Scalar scalar
                && (scalar.text().endsWith("%") || scalar.text().endsWith("ppm"));
        Param param = Param.quantity("within", share ? "%" : Units.difference(unit), "The check's tolerance");
        return fields.number(node, key + ".within", param.atLeast(0)) * (share ? Math.abs(equals) : 1);
    }
}
