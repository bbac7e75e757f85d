package org.pushrod.core.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.units.Numeral;
import org.pushrod.core.internal.units.Words;

/** A value on one line, as in an override: {@code 6 V}, {@code [0, 0, 1 N]} or {@code {steps: [[0 s, 9 V]]}}. */
public final class Flow {
    private static final String RESERVED_FIRST = "?:,[]{}#&*!|>'\"%@` ";

    private final String text;
    private final Place place;
    private final String key;
    private int at;

    private Flow(String text, Place place, String key) {
        this.text = text;
        this.place = place;
        this.key = key;
    }

    /** Reads a value. The place and key go into its nodes and errors. */
    public static Node parse(String written, Place place, String key) {
        String text = written.strip();
        if (text.isEmpty() || "[{\"'".indexOf(text.charAt(0)) < 0) {
            return new Node.Scalar(text, place);
        }
        Flow flow = new Flow(text, place, key);
        Node node = flow.value(0);
        if (flow.peek() != 0 || flow.at < text.length()) {
            throw flow.expected("nothing more");
        }
        return node;
    }

    /** The node as YAML on one line. An amount comes out as a bare number. */
    public static String print(Node node) {
        if (node instanceof Node.Sequence sequence) {
            StringJoiner items = new StringJoiner(", ", "[", "]");
            sequence.items().forEach(item -> items.add(print(item)));
            return items.toString();
        }
        if (node instanceof Node.Mapping mapping) {
            StringJoiner entries = new StringJoiner(", ", "{", "}");
            mapping.entries().forEach(entry -> entries.add(quoted(entry.key()) + ": " + print(entry.value())));
            return entries.toString();
        }
        return node instanceof Node.Scalar scalar
                ? quoted(scalar.text())
                : Double.toString(((Node.Amount) node).value());
    }

    /** The text as a YAML scalar: as it is if that is safe, else in double quotes. */
    public static String quoted(String text) {
        boolean safe = !text.isEmpty()
                && RESERVED_FIRST.indexOf(text.charAt(0)) < 0
                && !List.of("~", "null", "-", "<<").contains(text)
                && !text.startsWith("- ")
                && !text.endsWith(" ")
                && !text.endsWith(":")
                && !text.contains(": ")
                && !text.contains(" #");
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean hidden = Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c == '\ufeff';
            safe &= !hidden && ",[]{}".indexOf(c) < 0;
            if (hidden) {
                out.append(c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return safe ? text : out.append('"').toString();
    }

    private Node value(int depth) {
        if (depth > Limits.DEPTH) {
            throw new SceneException(place.problem(key, "is nested deeper than " + Limits.DEPTH + " levels"));
        }
        if (skip('[')) {
            List<Node> items = new ArrayList<>();
            while (!skip(']')) {
                items.add(value(depth + 1));
                separator(']');
            }
            return new Node.Sequence(List.copyOf(items), place);
        }
        if (!skip('{')) {
            return new Node.Scalar(scalar(",[]{}"), place);
        }
        Node.Mapping mapping = new Node.Mapping(List.of(), place);
        while (!skip('}')) {
            String name = scalar(",[]{}:");
            if (!skip(':')) {
                boolean split = !name.isEmpty() && Character.isDigit(name.charAt(0));
                throw expected(split ? "a key; inside {...} write a decimal point, not a comma" : "':'");
            }
            if (mapping.has(name)) {
                throw new SceneException(place.problem(key, Words.quote(name) + " is repeated"));
            }
            mapping = mapping.with(name, value(depth + 1));
            separator('}');
        }
        return mapping;
    }

    private String scalar(String ends) {
        char quote = peek();
        int start = at;
        if (quote != '"' && quote != '\'') {
            while (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return text.substring(start, at).strip();
        }
        StringBuilder out = new StringBuilder();
        for (at++; at < text.length(); at++) {
            char c = text.charAt(at);
            char next = at + 1 < text.length() ? text.charAt(at + 1) : 0;
            if (quote == '"' ? c == '\\' && (next == '"' || next == '\\') : c == quote && next == quote) {
                out.append(text.charAt(++at));
            } else if (c == quote) {
                at++;
                return out.toString();
            } else {
                out.append(c);
            }
        }
        throw expected("a closing " + quote);
    }

    private void separator(char close) {
        if (!skip(',') && peek() != close) {
            throw expected("',' or '" + close + "'");
        }
    }

    private boolean skip(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(Numeral.plain(text.charAt(at)))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private SceneException expected(String what) {
        return new SceneException(
                place.problem(key, "at character " + (at + 1) + " of " + Words.quote(text) + ", expected " + what));
    }
}
