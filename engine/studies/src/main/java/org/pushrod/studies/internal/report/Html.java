package org.pushrod.studies.internal.report;

import java.util.regex.Pattern;

/** Turns text into markup. Every string that reaches a page goes through here. */
final class Html {
    private static final Pattern SUBSCRIPT = Pattern.compile("_(?:\\{([^}]*)}|([\\p{L}\\p{N}]+))");
    private static final Pattern SUPERSCRIPT = Pattern.compile("\\^(?:\\{([^}]*)}|([\\p{L}\\p{N}]+))");

    private Html() {}

    /** Text that stays text, in an element or in a quoted attribute. */
    static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                case '\n', '\t' -> out.append(c);
                default -> out.append(Character.isISOControl(c) ? ' ' : c);
            }
        }
        return out.toString();
    }

    /** Escapes a formula, then lowers {@code _x} and {@code _{x}} and raises {@code ^x} and {@code ^{x}}. */
    static String formula(String text) {
        String lowered = SUBSCRIPT.matcher(escape(text)).replaceAll("<sub>$1$2</sub>");
        return SUPERSCRIPT.matcher(lowered).replaceAll("<sup>$1$2</sup>");
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }
}
