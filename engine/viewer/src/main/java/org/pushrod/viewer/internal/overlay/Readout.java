package org.pushrod.viewer.internal.overlay;

import org.pushrod.viewer.internal.drive.Drive;
import org.pushrod.viewer.internal.drive.Frame;
import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.ui.Show;
import org.pushrod.viewer.internal.ui.Theme;

/**
 * What a label says of a part. A state has a mark and a word as well as its colour.
 *
 * @param state an empty string if there is none to tell
 */
public record Readout(String state, int colour, String value) {
    public static Readout of(Drive drive, String name, Frame frame) {
        Part part = drive.part(name).orElse(null);
        if (part == null) {
            return plain(
                    drive.slides(name)
                            ? Show.live(frame.position(name), "m") + "  " + Show.live(frame.speed(name), "m/s")
                            : Show.live(frame.speed(name), "rad/s"));
        }
        String effort = Show.live(frame.effort(name), drive.pushes(part) ? "N" : "Nm");
        if (part.isMotor()) {
            return plain(Show.live(frame.speed(part.body()), "rad/s") + "  " + motorLoad(part, frame, effort));
        }
        if (part.rubs()) {
            return friction(part, frame, effort);
        }
        return switch (part.type()) {
            case "end_stop" -> frame.effort(name) == 0 ? plain("clear") : new Readout("◆ hit", Theme.BAD, effort);
            case "limit_switch" ->
                frame.get(name, "pressed") > 0 ? new Readout("◆", Theme.MEASURED, "pressed") : plain("clear");
            case "encoder" -> plain(Show.live(frame.get(name, "count"), "1") + " counts");
            case "rail" -> plain("static safety " + Show.live(frame.get(name, "static_safety"), "1"));
            default -> link(part, frame, effort);
        };
    }

    private static Readout plain(String value) {
        return new Readout("", Theme.TEXT, value);
    }

    private static String motorLoad(Part motor, Frame frame, String torque) {
        String load = motor.is("induction_motor") ? torque : Show.live(frame.get(motor.name(), "current"), "A");
        return motor.values().has("thermal")
                ? load + "  " + Show.live(frame.get(motor.name(), "winding_temperature"), "degC")
                : load;
    }

    private static Readout friction(Part part, Frame frame, String effort) {
        if (part.isOpen(frame)) {
            return new Readout("○ open", Theme.DIM, effort);
        }
        return frame.get(part.name(), "slipping") > 0.5
                ? new Readout("≈ slipping", Theme.SLIPPING, effort)
                : new Readout("■ stuck", Theme.STUCK, effort);
    }

    private static Readout link(Part part, Frame frame, String effort) {
        if (part.backlash() > 0 && frame.get(part.name(), "contact") == 0) {
            return new Readout("↔ gap", Theme.MEASURED, effort);
        }
        boolean locked = frame.get(part.name(), "stuck") > 0.5 && frame.effort(part.name()) != 0;
        return locked ? new Readout("■ stuck", Theme.STUCK, effort) : plain(effort);
    }
}
