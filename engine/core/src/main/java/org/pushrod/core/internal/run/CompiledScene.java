package org.pushrod.core.internal.run;

import java.util.List;
import org.pushrod.core.Scene;
import org.pushrod.core.internal.model.Model;
import org.pushrod.core.internal.spec.CheckSpec;
import org.pushrod.core.internal.spec.MachineSpec;

/** What a simulation needs from a scene. Every {@link Scene} is one. */
public interface CompiledScene extends Scene {
    MachineSpec machine();

    Model model();

    List<CheckSpec> checks();
}
