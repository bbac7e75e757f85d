package org.pushrod.studies.internal.trial;

import java.util.List;
import org.pushrod.scene.internal.load.SceneFile;

/** A block pushed against dry friction for 1 s. Its final speed is (force - friction) / mass, if that is above 0. */
public final class Block {
    private Block() {}

    /** Takes the scene's checks, each in braces. */
    public static SceneFile with(String... checks) {
        String text = """
                format: 1
                duration: 1 s
                bodies:
                  block: {mass: 2 kg}
                parts:
                  push: {type: load, body: block, force: 10 N}
                  rub: {type: friction, body: block, force: 4 N}
                """;
        return SceneFile.parse(text + "checks: [" + String.join(", ", checks) + "]\n", "block.yaml", List.of());
    }
}
