package org.pushrod.core.internal.parts;

import java.util.List;
import org.pushrod.core.internal.model.Model;
import org.pushrod.core.internal.spec.MachineSpec;
import org.pushrod.core.internal.spec.PartSchema;

/** Every type of part. */
public final class Parts {
    private Parts() {}

    public static List<PartSchema> schemas() {
        return List.of();
    }

    /** Builds the model, or throws a SceneException with each fault that only the whole machine shows. */
    public static Model compile(MachineSpec machine) {
        throw new UnsupportedOperationException("no parts yet");
    }
}
