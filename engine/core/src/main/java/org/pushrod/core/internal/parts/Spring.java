package org.pushrod.core.internal.parts;

import org.pushrod.core.internal.model.Body;
import org.pushrod.core.internal.spec.Values;

/** A link with a ratio of 1 and no loss. */
final class Spring {
    static final PartType TYPE = PartType.of(
            "spring",
            "A shaft, coupling or spring between two bodies of one kind",
            PartType.Stage.MECHANICS,
            (name, values, shop) -> new Link(name, values, shop, 1, slides(values, shop), Efficiency.IDEAL),
            Link.params(true, true),
            Link.SIGNALS);

    private Spring() {}

    /** Whether a part that joins two bodies of one kind slides. */
    static boolean slides(Values values, Workshop shop) {
        Body from = shop.end(values, "from");
        return from.isGround() ? shop.end(values, "to").slides() : from.slides();
    }
}
