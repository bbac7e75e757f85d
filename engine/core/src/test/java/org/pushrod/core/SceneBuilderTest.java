package org.pushrod.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SceneBuilderTest {
    @Test
    void aPushedCartFollowsNewtonsSecondLaw() {
        Scene scene = new SceneBuilder()
                .set("duration", "2 s")
                .body("cart")
                .set("mass", 1.5)
                .part("push", "load")
                .set("body", "cart")
                .set("force", "{steps: [[0.5 s, 3 N]]}")
                .check("cart.speed")
                .set("above", "2.9 m/s")
                .build();
        Result result = Simulation.of(scene).run();
        assertTrue(result.passed());
        assertEquals(3 / 1.5 * (2 - 0.5), result.checks().get(0).value(), 1e-9);
    }

    @Test
    void faultsComeTogetherAndNameTheirKeys() {
        SceneBuilder builder =
                new SceneBuilder().set("duration", "2 kg").body("cart").set("mass", -1);
        List<String> problems =
                assertThrows(SceneException.class, builder::build).problems();
        assertEquals(2, problems.size());
        assertTrue(problems.get(0).startsWith("duration: expected a time"), problems.get(0));
        assertTrue(problems.get(1).startsWith("cart.mass: must not be negative"), problems.get(1));
        assertThrows(SceneException.class, () -> builder.body("cart"));
    }
}
