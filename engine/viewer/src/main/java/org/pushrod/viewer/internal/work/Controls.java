package org.pushrod.viewer.internal.work;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.core.internal.bind.Flow;
import org.pushrod.viewer.internal.drive.Drive;
import org.pushrod.viewer.internal.drive.Frame;
import org.pushrod.viewer.internal.drive.MotorCurve;
import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.live.Setting;

/**
 * What the buttons do to the running machine. None of it is saved with the scene.
 *
 * @param manual inputs that jogging has taken over from the scene
 */
public record Controls(Map<String, Double> manual, boolean jam, boolean overload, boolean cut) {
    public static final Controls NONE = new Controls(Map.of(), false, false, false);

    /** A jam holds this many times the most that the drive can push. */
    private static final double JAM = 20;

    public Controls withJam(boolean on) {
        return new Controls(manual, on, overload, cut);
    }

    public Controls withOverload(boolean on) {
        return new Controls(manual, jam, on, cut);
    }

    public Controls withCut(boolean on) {
        return new Controls(manual, jam, overload, on);
    }

    /** With the inputs given back to the scene. */
    public Controls automatic() {
        return new Controls(Map.of(), jam, overload, cut);
    }

    /** The part whose input a jog takes over: a controller, else a motor, else a load. */
    public static Optional<Part> jogged(Drive drive) {
        List<Part> parts = drive.parts();
        if (parts.stream().anyMatch(part -> part.is("motion"))) {
            return Optional.empty();
        }
        return parts.stream()
                .filter(part -> part.is("controller"))
                .findFirst()
                .or(() -> drive.motors().stream().findFirst())
                .or(() -> parts.stream().filter(part -> part.is("load")).findFirst());
    }

    /** Driving forwards (1) or backwards (-1), or standing (0), by hand. */
    public Controls jogging(int direction, Drive drive, Frame frame) {
        Part part = jogged(drive).orElseThrow();
        String key = switch (part.type()) {
            case "controller" -> part.values().has("position") ? "position" : "speed";
            case "dc_motor" -> "voltage";
            case "induction_motor" -> "direction";
            default -> drive.pushes(part) ? "force" : "torque";
        };
        double size = key.equals("direction") ? 1 : part.peak(key);
        if (size == 0) {
            size = key.equals("voltage") ? part.number("nominal_voltage", 12) : 1;
        }
        double value = direction * size + (key.equals("position") ? frame.position(part.text("measures")) : 0);
        return new Controls(Map.of(part.name() + "." + key, value), jam, overload, cut);
    }

    Setting applyTo(BoundScene scene) {
        if (equals(NONE)) {
            return new Setting(scene);
        }
        Drive drive = new Drive(scene);
        Map<String, Double> holds = new HashMap<>(manual);
        if (cut) {
            drive.motors().forEach(motor -> holds.put(motor.name() + ".enabled", 0.0));
        }
        List<Edit> added = new ArrayList<>();
        if (jam) {
            added.add(add(drive, "jammed", "friction", JAM * strength(drive)));
        }
        if (overload) {
            added.add(overload(drive));
        }
        return new Setting(added.isEmpty() ? scene : scene.with(added), Map.copyOf(holds));
    }

    /** Twice the scene's own load again, to make three times in all; with no load, a drag that nearly stalls it. */
    private static Edit overload(Drive drive) {
        String key = drive.slides(drive.output()) ? "force" : "torque";
        double load = 0;
        double drag = 0;
        for (Part part : drive.on(drive.output(), "load", "friction")) {
            double value = part.values().has(key) ? Part.extreme(part.values().input(key)) : 0;
            load += part.is("load") ? value : 0;
            drag += part.is("load") ? 0 : Math.max(0, value);
        }
        if (Math.abs(load) > drag) {
            return add(drive, "overload", "load", 2 * load);
        }
        return add(drive, "overload", "friction", drag > 0 ? 2 * drag : 0.7 * strength(drive));
    }

    /** About the most that the drive can push or turn its output with. */
    private static double strength(Drive drive) {
        double effort = drive.motors().stream()
                .mapToDouble(motor -> new MotorCurve(motor).peakTorque())
                .sum();
        for (Part link : drive.train()) {
            effort *= Math.abs(link.ratio()) * link.number("efficiency", link.is("screw") ? 0.3 : 1);
        }
        for (Part part : drive.parts()) {
            effort += part.is("load", "clutch") && effort == 0 ? part.peak("force") + part.peak("torque") : 0;
        }
        double inertia = drive.body(drive.output())
                .map(b -> b.values().number(b.slides() ? "mass" : "inertia", 0))
                .orElse(0.0);
        return effort > 0 ? effort : 10 * Math.max(inertia, 1e-6);
    }

    private static Edit add(Drive drive, String wanted, String type, double effort) {
        String name = wanted;
        while (drive.part(name).isPresent() || drive.body(name).isPresent()) {
            name += "_";
        }
        String value = drive.slides(drive.output()) ? "force: " + effort + " N" : "torque: " + effort + " Nm";
        return Edit.set(name, "{type: " + type + ", body: " + Flow.quoted(drive.output()) + ", " + value + "}");
    }
}
