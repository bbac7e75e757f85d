package org.pushrod.core.internal.parts;

import java.util.List;
import org.pushrod.core.internal.model.Body;
import org.pushrod.core.internal.model.Component;
import org.pushrod.core.internal.model.Equations;
import org.pushrod.core.internal.model.Source;
import org.pushrod.core.internal.model.Sum;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.spec.Values;

/** A torque or force from outside. */
final class Load implements Component {
    static final PartType TYPE = PartType.of(
            "load",
            "A torque or force, applied as given; a positive one raises the speed",
            PartType.Stage.MECHANICS,
            Load::new,
            List.of(
                    Param.body("body", "the body that it acts on"),
                    Param.input("torque", "Nm", "on a body that turns"),
                    Param.input("force", "N", "on a body that slides")),
            List.of("torque: as applied; `force` if the body slides"));

    private final Body body;
    private final Source effort;

    private Load(String name, Values values, Workshop shop) {
        Body loaded = shop.body(values, "body");
        String key = Workshop.effortKey(values, loaded);
        if (!values.has(key)) {
            throw Workshop.refusal(values, key, "missing; a load needs it");
        }
        body = loaded;
        effort = shop.source(name, values, key);
        shop.assembly.signal(name, key, loaded.effortUnit(), effort::in);
        shop.assembly.flow(name, "work", Sum.Role.SUPPLIED, effort::in, equations -> loaded.speed());
    }

    @Override
    public void equations(Equations equations) {
        equations.dynamics().push(body, 1, effort.in(equations));
    }
}
