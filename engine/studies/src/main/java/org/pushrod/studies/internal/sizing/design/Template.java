package org.pushrod.studies.internal.sizing.design;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pushrod.core.internal.units.Format;

/** Text with blanks. {@code <mm>} takes an SI value and shows it in that unit; {@code <>} takes a ratio or a string. */
public final class Template {
    private static final Pattern BLANK = Pattern.compile("<([^<> ]*)>");
    private static final int DIGITS = 4;

    private Template() {}

    /** Fills the blanks for a reader. */
    public static String fill(String template, Object... values) {
        return fill(template, DIGITS, values);
    }

    static String fill(String template, int digits, Object[] values) {
        Matcher blank = BLANK.matcher(template);
        StringBuilder text = new StringBuilder();
        for (Object value : values) {
            if (!blank.find()) {
                throw new IllegalArgumentException("more values than blanks in " + template);
            }
            blank.appendReplacement(text, "");
            text.append(value instanceof Number number ? show(number.doubleValue(), blank.group(1), digits) : value);
        }
        if (blank.find()) {
            throw new IllegalArgumentException("more blanks than values in " + template);
        }
        return blank.appendTail(text).toString();
    }

    /** An SI value in a unit, which is empty for a ratio. */
    public static String show(double value, String unit) {
        return show(value, unit, DIGITS);
    }

    static String show(double value, String unit, int digits) {
        return unit.isEmpty() ? Format.number(value, digits) : Format.in(value, unit, digits);
    }
}
