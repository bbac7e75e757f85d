package org.pushrod.core.internal.observe;

import java.util.List;
import java.util.function.Function;
import org.pushrod.core.internal.math.Row;
import org.pushrod.core.internal.model.Term;
import org.pushrod.core.internal.solver.Mode;
import org.pushrod.core.internal.solver.Shelf;

/** Hands out the places in which observers keep things with each mode. */
public final class Keys {
    private int next;

    public int next() {
        return next++;
    }

    <O, T> Shelf.Key<O, T> key(Class<T> type, Function<O, T> maker) {
        return new Shelf.Key<>(next(), type, maker);
    }

    /** A place for some terms as rows. */
    Shelf.Key<Mode, Row[]> rows(List<Term> terms) {
        return key(Row[].class, mode -> mode.rows(terms));
    }
}
