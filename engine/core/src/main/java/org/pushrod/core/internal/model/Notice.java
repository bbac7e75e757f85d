package org.pushrod.core.internal.model;

/**
 * The wording of an event. It is put into text only when someone reads the log.
 *
 * @param unit the SI unit of the value that follows the words, or an empty string if none does
 */
public record Notice(String part, String words, String unit) {
    public Notice(String part, String words) {
        this(part, words, "");
    }

    /** Where events go. */
    public interface Log {
        void add(long tick, Notice notice, double value);
    }

    /** Tells of a switch that has come to rest in a new position. */
    @FunctionalInterface
    public interface Teller {
        void tell(int before, int after, State state, Log log);
    }
}
