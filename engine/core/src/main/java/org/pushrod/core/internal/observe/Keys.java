package org.pushrod.core.internal.observe;

import java.util.List;
import java.util.function.Function;
import org.pushrod.core.internal.math.Row;
import org.pushrod.core.internal.model.Term;
import org.pushrod.core.internal.solver.Mode;

/** Hands out the places in which observers keep things with each mode. */
public final class Keys {
    private int next;

    public int next() {
        return next++;
    }

    <T> Mode.Key<T> key(Class<T> type, Function<Mode, T> maker) {
        return new Mode.Key<>(next(), type, maker);
    }

    /** A place for some terms as rows. */
    Mode.Key<Row[]> rows(List<Term> terms) {
        return key(Row[].class, mode -> mode.rows(terms));
    }
}
