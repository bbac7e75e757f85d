package org.pushrod.core.internal.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pushrod.core.SceneException;

/** Gathers faults, so that a user sees them all at once, in the order of the file. */
public final class Problems {
    private static final int SHOWN = 100;

    private record Problem(Place place, String text) {}

    private final List<Problem> found = new ArrayList<>();
    private int count;

    public void add(Place place, String key, String cause) {
        keep(place, place.problem(key, cause));
    }

    /** Takes over faults that were found elsewhere, to be listed at a place. */
    public void addAll(Place place, SceneException faults) {
        for (String text : faults.problems()) {
            keep(place, text);
        }
    }

    private void keep(Place place, String text) {
        for (Problem earlier : found) {
            if (earlier.text().equals(text)) {
                count++;
                return;
            }
        }
        count++;
        if (!isFull()) {
            found.add(new Problem(place, text));
        }
    }

    /** How often a fault was met, repeats included. */
    public int count() {
        return count;
    }

    /** Whether further faults go unlisted, so that looking for them is wasted. */
    public boolean isFull() {
        return found.size() >= SHOWN;
    }

    public void throwIfAny() {
        if (count > 0) {
            throw failure();
        }
    }

    public SceneException failure() {
        List<Problem> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparingInt(problem -> problem.place().line()));
        List<String> lines = new ArrayList<>();
        for (Problem problem : sorted) {
            lines.add(problem.text());
        }
        if (isFull()) {
            lines.add("stopped after " + SHOWN + " errors");
        }
        return new SceneException(lines);
    }
}
