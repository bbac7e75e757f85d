package org.pushrod.scene.physics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** A body or part of a generated scene. Each value is a {@link Wave}, a name, or an item for a group of keys. */
final class Item {
    private static final Set<String> LINKS = Set.of("gear", "screw", "drum", "rack", "spring", "worm");

    final String name;
    final Map<String, Object> keys = new LinkedHashMap<>();

    /** For a body, the speed that is typical of it; the sign follows the ratios. */
    double pace;

    Item(String name) {
        this.name = name;
    }

    Item copy() {
        Item copy = new Item(name);
        copy.keys.putAll(keys);
        copy.pace = pace;
        return copy;
    }

    Item put(String key, Object value) {
        keys.put(key, value);
        return this;
    }

    Item put(String key, double value, String unit) {
        return put(key, Wave.constant(value, unit));
    }

    boolean has(String key) {
        return keys.containsKey(key);
    }

    boolean is(String type) {
        return type.equals(keys.get("type"));
    }

    boolean isLink() {
        return LINKS.contains(text("type"));
    }

    boolean isFriction() {
        return is("clutch") || is("friction");
    }

    boolean slides() {
        return has("mass");
    }

    /** The unit of a body's position. */
    String length() {
        return slides() ? "m" : "rad";
    }

    /** The unit of what pushes a body. */
    String effortUnit() {
        return slides() ? "N" : "Nm";
    }

    String effortKey() {
        return slides() ? "force" : "torque";
    }

    /** A part's torque or force. */
    Wave effort() {
        return wave(has("force") ? "force" : "torque");
    }

    String text(String key) {
        return (String) keys.getOrDefault(key, "ground");
    }

    Wave wave(String key) {
        return (Wave) keys.getOrDefault(key, Wave.constant(0, ""));
    }

    Item group(String key) {
        return (Item) keys.get(key);
    }

    double number(String key) {
        return number(key, 0);
    }

    double number(String key, double otherwise) {
        return has(key) ? wave(key).at(0) : otherwise;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        keys.forEach((key, value) -> text.add(key + ": " + value));
        return text.toString();
    }
}
