package org.pushrod.studies.internal.trial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pushrod.core.internal.units.Words;

/** A range of one key, in SI units and in the direction written. A fault is an {@link IllegalArgumentException}. */
public record Span(Knob knob, double from, double to) {
    private static final Pattern SHAPE = Pattern.compile("[^:]*(?::\\s*(\\d{1,9})\\s*)?(:\\s*log)?");

    /** Reads {@code FROM..TO}, up to any colon. */
    public static Span parse(Knob knob, String text) {
        String[] ends = text.split(":", -1)[0].split("\\.\\.", -1);
        if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank() || ends[1].startsWith(".")) {
            throw new IllegalArgumentException("expected FROM..TO, as in 80mNm..110mNm, not " + Words.quote(text));
        }
        return of(knob, ends[0], ends[1]);
    }

    public static Span of(Knob knob, String from, String to) {
        var span = new Span(knob.shownAs(List.of(from, to)), knob.parse(from), knob.parse(to));
        if (span.from == span.to) {
            throw new IllegalArgumentException("the two ends of the range are the same");
        }
        return span;
    }

    /**
     * Values from end to end, as the {@code :COUNT} and {@code :log} after the range ask: evenly spaced, or in even
     * ratios. A key that counts gets each number only once.
     *
     * @param usual the count if the text gives none
     */
    public List<Double> levels(String text, int usual, int most) {
        Matcher shape = SHAPE.matcher(text);
        int count = !shape.matches() ? 0 : shape.group(1) == null ? usual : Integer.parseInt(shape.group(1));
        if (count < 2 || count > most) {
            throw new IllegalArgumentException(
                    "expected FROM..TO:COUNT or FROM..TO:COUNT:log, with a count from 2 to " + most);
        }
        boolean log = shape.group(2) != null;
        if (log && Math.signum(from) != Math.signum(to)) {
            throw new IllegalArgumentException("a log range cannot reach or cross 0");
        }
        return IntStream.range(0, count)
                .mapToObj(i -> i == 0 ? from : i == count - 1 ? to : knob.snap(level(i, count - 1, log), 14))
                .distinct()
                .toList();
    }

    // Decimal arithmetic puts 0.085 on the grid, not 0.08499999999999999, and hits 0 exactly.
    private double level(int step, int steps, boolean log) {
        if (log) {
            return from * StrictMath.pow(to / from, (double) step / steps);
        }
        return BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(steps - step))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(step)))
                .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL64)
                .doubleValue();
    }
}
