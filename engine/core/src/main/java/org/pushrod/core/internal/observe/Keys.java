package org.pushrod.core.internal.observe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pushrod.core.internal.math.Row;
import org.pushrod.core.internal.model.Term;
import org.pushrod.core.internal.solver.Mode;
import org.pushrod.core.internal.solver.Shelf;
import org.pushrod.core.internal.solver.Stride;

/** Hands out the places in which observers keep things with each mode or stride. */
public final class Keys {
    private final List<Shelf.Key<Mode, ?>> ofModes = new ArrayList<>();
    private int next;

    public int next() {
        return next++;
    }

    /** All that observers may want of a mode. */
    public List<Shelf.Key<Mode, ?>> ofModes() {
        return ofModes;
    }

    <T> Shelf.Key<Mode, T> ofMode(Class<T> type, Function<Mode, T> maker) {
        Shelf.Key<Mode, T> key = new Shelf.Key<>(next(), type, maker);
        ofModes.add(key);
        return key;
    }

    <T> Shelf.Key<Stride, T> ofStride(Class<T> type, Function<Stride, T> maker) {
        return new Shelf.Key<>(next(), type, maker);
    }

    /** A place for some terms as rows. */
    Shelf.Key<Mode, Row[]> rows(List<Term> terms) {
        return ofMode(Row[].class, mode -> mode.rows(terms));
    }
}
