package org.pushrod.core.internal.bind;

import org.jspecify.annotations.Nullable;

/**
 * One change to a scene.
 *
 * @param key a top key ({@code duration}), a body or part ({@code load}), or a dotted key below one. Lists count from 1
 * @param value the new value, or null to remove the key
 */
public record Edit(String key, @Nullable Node value) {
    /** Sets a value in SI units. */
    public static Edit set(String key, double value) {
        return new Edit(key, new Node.Amount(value, ""));
    }

    /**
     * Sets a value as a file would write it. {@code {type: load, body: rod, force: 5 N}} under a new name adds a part,
     * {@code {mass: 1 kg}} adds a body, and {@code null} removes the key.
     */
    public static Edit set(String key, String value) {
        return set(key, value, Place.NONE);
    }

    public static Edit set(String key, String value, Place place) {
        boolean nothing = value.strip().equals("null") || value.strip().equals("~");
        return new Edit(key, nothing ? null : Flow.parse(value, place, key));
    }

    public static Edit remove(String key) {
        return new Edit(key, null);
    }
}
