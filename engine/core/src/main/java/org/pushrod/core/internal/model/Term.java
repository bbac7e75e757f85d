package org.pushrod.core.internal.model;

import org.pushrod.core.internal.math.Row;

/** A quantity that is linear in the state within each mode. */
@FunctionalInterface
public interface Term {
    Row in(Equations equations);
}
