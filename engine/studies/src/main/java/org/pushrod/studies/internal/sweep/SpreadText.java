package org.pushrod.studies.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pushrod.core.internal.units.Units;
import org.pushrod.core.internal.units.Words;
import org.pushrod.studies.internal.trial.Knob;
import org.pushrod.studies.internal.trial.Span;

/** Reads what follows {@code KEY=} in {@code --vary}. A fault is an {@link IllegalArgumentException} with the cause. */
final class SpreadText {
    private static final int MOST_LEVELS = 1_000_000;
    private static final Pattern CALL = Pattern.compile("(\\p{Alpha}+)\\s*\\((.*)\\)");
    private static final Pattern TOLERANCE = Pattern.compile("(.*?)(?:\\+-|\\+/-|±)(.*)");
    private static final List<String> DISTRIBUTIONS = List.of("normal", "uniform");

    private SpreadText() {}

    static Axis numbers(Knob knob, String text) {
        Matcher call = CALL.matcher(text);
        if (call.matches()) {
            return distribution(knob, call.group(1).toLowerCase(Locale.ROOT), items(call.group(2)));
        }
        Matcher tolerance = TOLERANCE.matcher(text);
        if (tolerance.matches()) {
            return tolerance(knob, tolerance.group(1), tolerance.group(2));
        }
        if (text.contains("..")) {
            Span span = Span.parse(knob, text);
            return text.contains(":")
                    ? new Axis.Numeric(span.knob(), new Spread.Grid(span.levels(text, 0, MOST_LEVELS)))
                    : uniform(span);
        }
        List<String> items = list(text);
        return new Axis.Numeric(
                knob.shownAs(items),
                new Spread.Grid(items.stream().map(knob::parse).toList()));
    }

    /** Whether the text has a form that only numbers take. */
    static boolean isRange(String text) {
        return !text.contains("{")
                && (text.contains("..")
                        || CALL.matcher(text).matches()
                        || TOLERANCE.matcher(text).matches());
    }

    static List<String> list(String text) {
        return items(text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text);
    }

    // Semicolons, where there are any, leave commas free to be decimal commas.
    private static List<String> items(String text) {
        char separator = text.contains(";") ? ';' : ',';
        var items = new ArrayList<String>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            if (c == separator && depth == 0) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(text.substring(start).strip());
        if (items.contains("")) {
            throw new IllegalArgumentException("a value is missing; expected FROM..TO:COUNT, a list such as A,B,C,"
                    + " normal(MEAN,DEVIATION), uniform(LOW,HIGH) or +-5%");
        }
        return items;
    }

    private static Axis distribution(Knob knob, String name, List<String> arguments) {
        if (!DISTRIBUTIONS.contains(name)) {
            throw new IllegalArgumentException(
                    "unknown distribution " + Words.quote(name) + Words.hint(name, DISTRIBUTIONS));
        }
        if (arguments.size() != 2) {
            throw new IllegalArgumentException(name + " takes two values, not " + arguments.size()
                    + "; with decimal commas, put a semicolon between them");
        }
        if (name.equals("uniform")) {
            return uniform(Span.of(knob, arguments.get(0), arguments.get(1)));
        }
        double mean = knob.parse(arguments.get(0));
        // For a ratio, % is the unit 0.01, as everywhere else: normal(81%,2%).
        double deviation = width(knob, mean, arguments.get(1), !Units.isRatio(knob.unit()));
        return new Axis.Numeric(knob.shownAs(arguments.subList(0, 1)), new Spread.Normal(mean, deviation));
    }

    private static Axis tolerance(Knob knob, String middle, String half) {
        if (middle.isBlank() && Double.isNaN(knob.value())) {
            throw new IllegalArgumentException("the scene gives this key no constant value; write one before the +-");
        }
        double centre = middle.isBlank() ? knob.value() : knob.parse(middle);
        double width = width(knob, centre, half, true);
        Knob shown = middle.isBlank() ? knob : knob.shownAs(List.of(middle));
        return uniform(new Span(shown, knob.checked(centre - width), knob.checked(centre + width)));
    }

    private static double width(Knob knob, double centre, String text, boolean percentIsRelative) {
        double width = percentIsRelative && Units.unitOf(text).equals("%")
                ? Math.abs(centre) * Units.parse(text, "1")
                : Units.parse(text, Units.difference(knob.tunable().unit()));
        if (!(width > 0)) {
            throw new IllegalArgumentException("the spread " + Words.quote(text) + " must come to more than 0");
        }
        return width;
    }

    private static Axis uniform(Span span) {
        // Half a step more at each end gives every whole number the same chance.
        double pad = span.knob().whole() ? 0.5 : 0;
        return new Axis.Numeric(
                span.knob(),
                new Spread.Uniform(Math.min(span.from(), span.to()) - pad, Math.max(span.from(), span.to()) + pad));
    }
}
