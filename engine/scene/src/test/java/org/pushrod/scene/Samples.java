package org.pushrod.scene;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.pushrod.core.Scene;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.spec.Values;

/** A scene for the tests of the readers. */
public final class Samples {
    public static final String ACTUATOR = """
            # An actuator
            format: 1
            title: Sample
            duration: 2 s # long enough to jam
            bodies:
              rotor: {inertia: 0.07 g*cm^2}
              nut: {inertia: 6 g*cm^2}
              rod: {mass: 50 g}
            parts:
              motor:
                type: dc_motor
                body: rotor
                voltage: {steps: [[0 s, 9 V], [1.2 s, -9 V]]}
                resistance: 4.27 ohm # at 25 degC
                inductance: 0.288 mH
                torque_constant: 9.73 mNm/A
              # The gearhead
              gear: {type: gear, from: rotor, to: nut, ratio: 18.42,
                     backlash: 0.6 deg, stiffness: 20 Nm/rad, damping: 0.002 Nm*s/rad}
              screw: {type: screw, from: nut, to: rod, thread: M5, friction: 0.3, stiffness: 10 N/um}
              load: {type: load, body: rod, force: -20 N}
            checks:
              - {signal: rod.position, to: 1 s, equals: 5 mm, within: 10 %}
            """;

    private Samples() {}

    /** The sample with texts replaced: old, new, old, new. */
    public static String edited(String... pairs) {
        String text = ACTUATOR;
        for (int i = 0; i < pairs.length; i += 2) {
            assertTrue(text.contains(pairs[i]), pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return text;
    }

    public static BoundScene parse(String text) {
        return BoundScene.of(Scenes.parse(text));
    }

    public static Values part(Scene scene, String name) {
        return BoundScene.of(scene).machine().parts().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow()
                .values();
    }

    /** Asserts a refusal whose message holds each of the texts. */
    public static SceneException assertRefused(Runnable action, String... texts) {
        SceneException refusal = assertThrows(SceneException.class, action::run);
        for (String text : texts) {
            assertTrue(refusal.getMessage().contains(text), refusal.getMessage());
        }
        return refusal;
    }
}
