package org.pushrod.studies.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.bind.Problems;

/** Reads the values of a repeated flag so that the user sees all of their faults at once. */
public final class Faults {
    private Faults() {}

    public static <A, B> List<B> readAll(List<A> items, Function<A, B> reader) {
        var problems = new Problems();
        var results = new ArrayList<B>();
        for (A item : items) {
            try {
                results.add(reader.apply(item));
            } catch (SceneException e) {
                problems.addAll(Place.NONE, e);
            }
        }
        problems.throwIfAny();
        return List.copyOf(results);
    }
}
