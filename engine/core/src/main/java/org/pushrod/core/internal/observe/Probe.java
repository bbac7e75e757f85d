package org.pushrod.core.internal.observe;

import org.pushrod.core.internal.model.Gauge;
import org.pushrod.core.internal.model.State;
import org.pushrod.core.internal.solver.Path;

/** Gathers {@link Findings} about one signal from the steps that it is shown. It never changes the steps. */
public interface Probe extends Path.Observer {
    static Probe of(Gauge gauge, Findings findings, State state, Meters meters, Keys keys) {
        return gauge.sums().isEmpty()
                ? new StateProbe(gauge, findings, state, keys)
                : new SumProbe(gauge, findings, state, meters, keys);
    }
}
