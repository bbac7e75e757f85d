package org.pushrod.scene.internal.yaml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Flow;
import org.pushrod.core.internal.bind.Node;
import org.pushrod.core.internal.bind.Problems;

/** Writes a tree as YAML: afresh, or by changing only the values that differ in a text, so that comments stay. */
public final class YamlWriter {
    private static final int MOST_CHANGES = 2000;

    private final String text;
    private final String newline;

    private YamlWriter(String text) {
        this.text = text;
        this.newline = text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** A new text, with one body, part or check on each line. */
    public static String print(Node.Mapping tree) {
        StringBuilder out = new StringBuilder();
        for (Node.Entry entry : tree.entries()) {
            out.append(Flow.quoted(entry.key())).append(':');
            if (entry.value() instanceof Node.Mapping section
                    && !section.entries().isEmpty()) {
                section.entries().forEach(item -> out.append("\n  ").append(pair(item)));
            } else if (entry.value() instanceof Node.Sequence list
                    && !list.items().isEmpty()) {
                list.items().forEach(item -> out.append("\n  - ").append(Flow.print(item)));
            } else {
                out.append(' ').append(Flow.print(entry.value()));
            }
            out.append('\n');
        }
        return out.toString();
    }

    /**
     * The original text, changed to hold the tree. It makes one change and reads the text again, until nothing
     * differs; so an alias to a changed value is found and written out too.
     */
    public static String update(String original, Node.Mapping tree) {
        String text = original;
        for (int i = 0; i < MOST_CHANGES; i++) {
            Node present = YamlReader.read(text, "", new Problems());
            if (same(present, tree)) {
                return text;
            }
            text = new YamlWriter(text).change(Span.of(text), null, present, tree);
        }
        throw new SceneException("the scene differs from its file in more than " + MOST_CHANGES + " places");
    }

    /** Whether two trees hold the same, whatever their places and the order of their keys. */
    public static boolean same(@Nullable Node a, @Nullable Node b) {
        if (a instanceof Node.Mapping x && b instanceof Node.Mapping y) {
            return x.entries().size() == y.entries().size()
                    && x.entries().stream().allMatch(entry -> same(entry.value(), y.get(entry.key())));
        }
        if (a instanceof Node.Sequence x && b instanceof Node.Sequence y) {
            return x.items().size() == y.items().size()
                    && firstDifference(x, y) == x.items().size();
        }
        return a instanceof Node.Scalar x && b instanceof Node.Scalar y && plain(x).equals(plain(y));
    }

    private static String plain(Node.Scalar scalar) {
        return Events.plainSpaces(" ." + scalar.text())
                .substring(2)
                .replace('\t', ' ')
                .strip();
    }

    private static int firstDifference(Node.Sequence a, Node.Sequence b) {
        int i = 0;
        while (i < Math.min(a.items().size(), b.items().size())
                && same(a.items().get(i), b.items().get(i))) {
            i++;
        }
        return i;
    }

    /** Makes the first change that a node needs. {@code key} is the key that holds it, if any. */
    private String change(Span span, @Nullable Span key, Node old, Node wanted) {
        String changed = null;
        if (!span.children().isEmpty() && old instanceof Node.Mapping from && wanted instanceof Node.Mapping to) {
            changed = changeMapping(span, from, to);
        } else if (!span.children().isEmpty()
                && old instanceof Node.Sequence from
                && wanted instanceof Node.Sequence to) {
            changed = changeList(span, from, to);
        }
        if (changed != null) {
            return changed;
        }
        String value = span.anchor() + Flow.print(wanted);
        int end = trimmedEnd(span);
        if (key != null && (span.block() || span.start() == span.end())) {
            return splice(at(key.end()), end, ": " + value);
        }
        return splice(at(span.start()), end, value);
    }

    private @Nullable String changeMapping(Span span, Node.Mapping old, Node.Mapping wanted) {
        List<Span> children = span.children();
        for (Node.Entry entry : wanted.entries()) {
            Node present = old.get(entry.key());
            if (same(present, entry.value())) {
                continue;
            }
            int index = span.indexOf(entry.key());
            if (index >= 0 && present != null) {
                return change(children.get(index + 1), children.get(index), present, entry.value());
            }
            return append(span, column(at(children.get(0).start())), pair(entry));
        }
        for (Node.Entry entry : old.entries()) {
            int index = span.indexOf(entry.key());
            if (!wanted.has(entry.key())) {
                return index < 0 || children.size() == 2 ? null : remove(span, index, 2);
            }
        }
        return null;
    }

    private @Nullable String changeList(Span span, Node.Sequence old, Node.Sequence wanted) {
        int index = firstDifference(old, wanted);
        int size = old.items().size();
        if (size > wanted.items().size()) {
            return size == 1 ? null : remove(span, index, 1);
        }
        if (index < size) {
            return change(
                    span.children().get(index),
                    null,
                    old.items().get(index),
                    wanted.items().get(index));
        }
        int dash = text.lastIndexOf('-', at(span.children().get(0).start()) - 1);
        String item = Flow.print(wanted.items().get(index));
        return span.block() ? append(span, column(dash), "- " + item) : append(span, 0, item);
    }

    private String append(Span span, int indent, String item) {
        int end = trimmedEnd(span.children().get(span.children().size() - 1));
        return span.block()
                ? splice(lineEnd(end), lineEnd(end), newline + " ".repeat(indent) + item)
                : splice(end, end, ", " + item);
    }

    /** Removes an item, or a key and its value. */
    private String remove(Span span, int index, int count) {
        List<Span> children = span.children();
        int start = at(children.get(index).start());
        int end = trimmedEnd(children.get(index + count - 1));
        int lineStart = start - column(start);
        if (span.block() && text.substring(lineStart, start).strip().equals(count == 1 ? "-" : "")) {
            int next = text.indexOf('\n', end);
            return splice(lineStart, next < 0 ? text.length() : next + 1, "");
        }
        return index + count < children.size()
                ? splice(start, at(children.get(index + count).start()), "")
                : splice(trimmedEnd(children.get(index - 1)), end, "");
    }

    private static String pair(Node.Entry entry) {
        return Flow.quoted(entry.key()) + ": " + Flow.print(entry.value());
    }

    /** The end of a node, before the line ends that a block of text takes in. */
    private int trimmedEnd(Span span) {
        int end = at(span.end());
        while (end > at(span.start()) && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private int at(int codePoints) {
        return text.offsetByCodePoints(0, codePoints);
    }

    private int column(int index) {
        return index - Math.max(text.lastIndexOf('\n', index - 1), text.lastIndexOf('\r', index - 1)) - 1;
    }

    private int lineEnd(int index) {
        int end = index;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private String splice(int start, int end, String replacement) {
        return text.substring(0, start) + replacement + text.substring(end);
    }
}
