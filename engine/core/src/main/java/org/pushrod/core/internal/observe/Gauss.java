package org.pushrod.core.internal.observe;

import org.pushrod.core.internal.model.Ticks;

/** Gauss-Legendre quadrature with four nodes on 0 to 1, exact to degree seven. */
final class Gauss {
    static final double[] NODES = {0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263};
    static final double[] WEIGHTS = {0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269};

    private Gauss() {}

    /** Into how many panels to cut a piece, for functions that may have corners. */
    static int panels(long ticks) {
        return (int) Math.min(64, 1 + ticks / (4 * Ticks.MILLISECOND));
    }
}
