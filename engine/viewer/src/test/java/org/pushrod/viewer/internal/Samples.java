package org.pushrod.viewer.internal;

import java.util.List;
import org.pushrod.core.Options;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.scene.internal.load.SceneFile;
import org.pushrod.viewer.internal.work.Document;
import org.pushrod.viewer.internal.work.Workbench;

/** Scenes for the viewer's tests. */
public final class Samples {
    /** The nut needs 0.92143 mNm for each newton, so a clutch below 18.4 mNm cannot lift the 20 N. */
    public static final String ACTUATOR = """
            format: 1
            title: Actuator
            duration: 2 s
            bodies:
              rotor: {inertia: 0.07 g*cm^2}
              wheel: {inertia: 12 g*cm^2}
              nut: {inertia: 6 g*cm^2}
              rod: {mass: 50 g}
            parts:
              motor: {type: dc_motor, body: rotor, voltage: {steps: [[0 s, 9 V], [1.2 s, -9 V]]}, resistance: 4.27 ohm,
                      inductance: 0.288 mH, torque_constant: 9.73 mNm/A, inertia: 4.37 g*cm^2, no_load_current: 16.8 mA}
              gear: {type: gear, from: rotor, to: wheel, ratio: 18.42, efficiency: 0.81,
                     backlash: 0.6 deg, stiffness: 20 Nm/rad, damping: 0.002 Nm*s/rad}
              # Keep this comment.
              clutch: {type: clutch, from: wheel, to: nut, torque: 93.52 mNm, static_ratio: 1.15}
              screw: {type: screw, from: nut, to: rod, thread: M5, friction: 0.3,
                      backlash: 20 um, stiffness: 10 N/um, damping: 300 N*s/m}
              stop: {type: end_stop, body: rod, max: 3 mm, stiffness: 5 N/um, damping: 200 N*s/m}
              load: {type: load, body: rod, force: -20 N}
            checks:
              - {name: gentle, signal: clutch.torque, take: max, below: 120 mNm}
            """;

    private Samples() {}

    public static BoundScene scene(String text) {
        return SceneFile.parse(text, "sample.yaml", List.of()).scene();
    }

    public static Workbench bench(String text) {
        return bench(SceneFile.parse(text, "sample.yaml", List.of()));
    }

    public static Workbench bench(SceneFile file) {
        Workbench bench = new Workbench(new Document(file, List.of()), Options.defaults(), System::nanoTime);
        bench.settle();
        return bench;
    }

    /** The verdict of the first check in the preview. */
    public static boolean passes(Workbench bench) {
        return bench.previews()
                .preview()
                .orElseThrow()
                .outcome()
                .orElseThrow()
                .result()
                .checks()
                .get(0)
                .passed();
    }
}
