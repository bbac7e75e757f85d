package org.pushrod.core.internal.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user wrote, before it is checked: a tree that knows its lines but no file format. Immutable. */
public sealed interface Node {
    Place place();

    /** A word, number or quantity. The text is empty where a key has no value. */
    record Scalar(String text, Place place) implements Node {
        public Scalar(String text) {
            this(text, Place.NONE);
        }
    }

    /**
     * A number that a program gave, in the SI unit of whatever key holds it.
     *
     * @param replaces the text that it took the place of, whose unit it is shown in; or an empty string
     */
    record Amount(double value, String replaces) implements Node {
        @Override
        public Place place() {
            return Place.NONE;
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Place place) implements Node {}

    /** A key, where it stands, and its value. */
    record Entry(String key, Place place, Node value) {}

    /** Keys and values in the order written. No key is repeated. */
    record Mapping(List<Entry> entries, Place place) implements Node {
        public static final Mapping EMPTY = new Mapping(List.of(), Place.NONE);

        public int indexOf(String key) {
            for (int i = 0; i < entries.size(); i++) {
                if (entries.get(i).key().equals(key)) {
                    return i;
                }
            }
            return -1;
        }

        public @Nullable Node get(String key) {
            int index = indexOf(key);
            return index < 0 ? null : entries.get(index).value();
        }

        public boolean has(String key) {
            return indexOf(key) >= 0;
        }

        /** The key's text, or an empty string if it is absent or no scalar. */
        public String text(String key) {
            return get(key) instanceof Scalar scalar ? scalar.text() : "";
        }

        /** The key's mapping, or an empty one if it is absent or no mapping. */
        public Mapping mapping(String key) {
            return get(key) instanceof Mapping mapping ? mapping : EMPTY;
        }

        public List<String> keys() {
            List<String> keys = new ArrayList<>(entries.size());
            for (Entry entry : entries) {
                keys.add(entry.key());
            }
            return keys;
        }

        /** A copy with the key set, or removed if the value is null. */
        public Mapping with(String key, @Nullable Node value) {
            List<Entry> copy = new ArrayList<>(entries);
            int index = indexOf(key);
            if (value != null && index >= 0) {
                copy.set(index, new Entry(key, copy.get(index).place(), value));
            } else if (value != null) {
                copy.add(new Entry(key, value.place(), value));
            } else if (index >= 0) {
                copy.remove(index);
            }
            return new Mapping(Collections.unmodifiableList(copy), place);
        }
    }
}
