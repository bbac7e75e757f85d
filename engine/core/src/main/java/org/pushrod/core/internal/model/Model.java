package org.pushrod.core.internal.model;

import java.util.List;
import org.pushrod.core.Signal;

/** A compiled machine. Immutable. */
public interface Model {
    List<Signal> signals();

    List<String> notes();
}
