package org.pushrod.core.internal.bind;

import java.util.List;

/** The bodies and parts of a scene by name, as written: what a key may refer to, before anything is checked. */
record Names(Node.Mapping bodies, Node.Mapping parts) {
    static final String GROUND = "ground";
    private static final List<String> BODY_KEYS = List.of("body", "to", "from");

    /** How a body moves. */
    enum Motion {
        TURNS,
        SLIDES,
        UNKNOWN
    }

    static Motion motion(Node.Mapping body) {
        if (body.has("mass") == body.has("inertia")) {
            return Motion.UNKNOWN;
        }
        return body.has("mass") ? Motion.SLIDES : Motion.TURNS;
    }

    /** How the body moves that a part's key names, itself or through another part. For ground, the other body counts. */
    Motion followed(Node.Mapping part, String key) {
        String name = part.text(key);
        if (parts.has(name) && !bodies.has(name)) {
            return anyBody(parts.mapping(name));
        }
        return name.isEmpty() || name.equals(GROUND) ? anyBody(part) : motion(bodies.mapping(name));
    }

    private Motion anyBody(Node.Mapping part) {
        for (String key : BODY_KEYS) {
            String name = part.text(key);
            if (!name.isEmpty() && !name.equals(GROUND)) {
                return motion(bodies.mapping(name));
            }
        }
        return Motion.UNKNOWN;
    }
}
