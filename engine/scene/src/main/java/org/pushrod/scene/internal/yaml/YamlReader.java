package org.pushrod.scene.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Limits;
import org.pushrod.core.internal.bind.Node;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.bind.Problems;
import org.pushrod.core.internal.units.Words;
import org.pushrod.scene.internal.csv.CsvReader;
import org.pushrod.scene.internal.text.FileErrors;
import org.pushrod.scene.internal.text.FileSource;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Reads YAML into a tree with line numbers. Every scalar stays text; tags are ignored, so a file can run no code. */
public final class YamlReader {
    private static final String MERGE = "<<";

    /** An anchored node, with the count of values and the levels that an alias to it stands for. */
    private record Anchored(Node node, int values, int levels) {}

    private final Events events;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Deque<String> path = new ArrayDeque<>();
    private int values;
    private int deepest;
    private int lastEnd;

    private YamlReader(String text, String file, Problems problems) {
        this.events = new Events(text, file);
        this.problems = problems;
    }

    /** Reads a file. See {@link #read(String, String, Problems)}. */
    public static Node read(Path file, Problems problems) {
        return read(FileSource.LOCAL.text(file.toString()), file.toString(), problems);
    }

    /**
     * Reads a text. Faults that leave a usable tree, such as a repeated key, are added to the problems.
     *
     * @throws SceneException if there is no tree to be had
     */
    public static Node read(String text, String file, Problems problems) {
        if (text.length() > Limits.FILE_BYTES) {
            throw FileErrors.tooLarge(file, Limits.FILE_BYTES);
        }
        try {
            return new YamlReader(text, file, problems).document(file);
        } catch (SceneException e) {
            problems.addAll(new Place(file, Integer.MAX_VALUE), e);
            throw problems.failure();
        }
    }

    private Node document(String file) {
        Node root = new Node.Scalar("", new Place(file, 0));
        events.next();
        for (Event start = events.next(); start instanceof DocumentStartEvent; start = events.next()) {
            Node node = node(events.next(), 1);
            events.next();
            if (!isBlank(root) && !isBlank(node)) {
                throw new SceneException(node.place().problem("", "a second document starts here; a file holds one"));
            }
            root = isBlank(node) ? root : node;
        }
        return root;
    }

    private static boolean isBlank(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }

    private Node node(Event event, int depth) {
        Place place = events.place(event);
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                String name = Words.brief(alias.getAlias().getValue());
                throw new SceneException(place.problem(key(), "*" + name + " has no finished &" + name + " before it"));
            }
            count(target.values(), depth + target.levels(), place);
            return target.node();
        }
        int valuesBefore = values;
        int deepestBefore = deepest;
        deepest = 0;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            count(1, depth - 1, place);
            String text = scalar.getValue();
            boolean nothing = scalar.isPlain() && (text.equals("~") || text.equalsIgnoreCase("null"));
            node = new Node.Scalar(nothing ? "" : text.strip(), place);
            lastEnd = Events.end(event);
        } else {
            count(1, depth, place);
            node = event instanceof MappingStartEvent start
                    ? mapping(place, start.isFlow(), depth)
                    : list(place, depth);
        }
        Optional<Anchor> anchor = ((NodeEvent) event).getAnchor();
        if (anchor.isPresent()) {
            anchors.put(anchor.get().getValue(), new Anchored(node, values - valuesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private void count(int more, int depth, Place place) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > Limits.DEPTH) {
            throw new SceneException(
                    place.problem("", "is nested deeper than the limit of " + Limits.DEPTH + " levels"));
        }
        if (values > Limits.VALUES) {
            throw new SceneException(place.problem(
                    "", "holds more than the limit of " + Limits.VALUES + " values, aliases written out"));
        }
    }

    private Node list(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            path.addLast(Integer.toString(items.size() + 1));
            items.add(node(event, depth + 1));
            path.removeLast();
        }
        return new Node.Sequence(List.copyOf(items), place);
    }

    private Node mapping(Place place, boolean flow, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        Node.Entry previous = null;
        List<Node> merged = List.of();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            boolean touching = flow && Events.start(event) == lastEnd + 1;
            Place at = events.place(event);
            if (!(node(event, depth + 1) instanceof Node.Scalar name)) {
                throw new SceneException(at.problem(key(), "a key must be a word; is a colon or a bracket missing?"));
            }
            path.addLast(name.text());
            Node value = node(events.next(), depth + 1);
            Node.Entry entry = new Node.Entry(name.text(), at, isBlank(value) ? new Node.Scalar("", at) : value);
            Node.Entry first = entries.get(name.text());
            if (touching && previous != null && isSplitNumber(previous, entry)) {
                entries.put(previous.key(), rejoin(previous, name.text()));
            } else if (name.text().equals(MERGE)) {
                merged = value instanceof Node.Sequence sequence ? sequence.items() : List.of(value);
            } else if (first != null) {
                problems.add(
                        at,
                        key(),
                        "is repeated; it is first on line " + first.place().line());
            } else {
                entries.put(name.text(), entry);
            }
            previous = entry;
            path.removeLast();
        }
        for (Node source : merged) {
            if (source instanceof Node.Mapping defaults) {
                defaults.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry));
            } else {
                problems.add(place, key(), MERGE + " takes an alias to keys and values");
            }
        }
        return new Node.Mapping(List.copyOf(entries.values()), place);
    }

    /** In {resistance: 4,27 ohm} YAML sees the value 4, then a key "27 ohm" with no value. */
    private static boolean isSplitNumber(Node.Entry before, Node.Entry entry) {
        return before.value() instanceof Node.Scalar whole
                && CsvReader.isNumeric(whole.text())
                && isBlank(entry.value())
                && entry.key().matches("[0-9].*");
    }

    private Node.Entry rejoin(Node.Entry before, String tail) {
        String whole = ((Node.Scalar) before.value()).text();
        path.removeLast();
        path.addLast(before.key());
        String other = tail.matches("[0-9]{3}(\\D.*)?")
                ? Words.brief(whole + tail)
                : Words.brief(whole) + " and then a key " + Words.quote(tail);
        problems.add(
                before.place(),
                key(),
                "inside {...} a comma ends the entry, so " + Words.quote(whole + "," + tail)
                        + " is ambiguous: it may mean " + Words.brief(whole + "." + tail) + " or " + other
                        + "; write a decimal point");
        return new Node.Entry(before.key(), before.place(), new Node.Scalar(whole + "." + tail, before.place()));
    }

    /** The present key as the binder names it: bodies and parts go by their own names. */
    private String key() {
        String key = String.join(".", path);
        boolean named = key.startsWith("parts.") || key.startsWith("bodies.");
        return Words.brief(named ? key.substring(key.indexOf('.') + 1) : key);
    }
}
