package org.pushrod.viewer.internal.drive;

import java.util.List;
import org.pushrod.core.internal.spec.Input;
import org.pushrod.core.internal.spec.Values;

/** A part of the scene, with the questions that drawing asks of it. */
public record Part(String name, String type, Values values) {
    public boolean is(String... types) {
        return List.of(types).contains(type);
    }

    public boolean isMotor() {
        return type.endsWith("_motor");
    }

    /** Whether it joins two bodies. */
    public boolean joins() {
        return values.has("from") && values.has("to");
    }

    public boolean rubs() {
        return is("clutch", "friction", "brake");
    }

    public String from() {
        return text("from");
    }

    public String to() {
        return text("to");
    }

    public String body() {
        return text("body");
    }

    /** The body on which its torque or force acts. */
    public String driven() {
        return joins() ? to() : body();
    }

    /** A text, or an empty string. */
    public String text(String key) {
        return values.has(key) ? values.text(key) : "";
    }

    public double number(String key, double otherwise) {
        return values.number(key, otherwise);
    }

    /** The greatest size that an input takes; 0 if the part lacks it. */
    public double peak(String key) {
        return values.has(key) ? Math.abs(extreme(values.input(key))) : 0;
    }

    /** The value of an input that lies furthest from zero. */
    public static double extreme(Input input) {
        if (input instanceof Input.Constant constant) {
            return constant.value();
        }
        if (input instanceof Input.Sine sine) {
            return sine.offset() + Math.copySign(sine.amplitude(), sine.offset());
        }
        double extreme = 0;
        for (double value : ((Input.Table) input).values()) {
            extreme = Math.abs(value) > Math.abs(extreme) ? value : extreme;
        }
        return extreme;
    }

    /** The speed of {@code from} over that of {@code to}. */
    public double ratio() {
        return switch (type) {
            case "gear", "worm" -> number("ratio", 1);
            case "drum", "rack" -> 2 / number("diameter", 2);
            case "screw" -> 2 * Math.PI / ThreadSize.of(this).lead();
            default -> 1;
        };
    }

    /** Whether a rubbing part is let go, so that it slips with no friction at all. */
    public boolean isOpen(Frame frame) {
        return is("brake")
                ? frame.get(name, "closed") < 0.5
                : frame.get(name, "slipping") > 0.5 && frame.effort(name) == 0;
    }

    public double backlash() {
        return number("backlash", 0);
    }

    /** The deflection as far as it is free play. A picture shows no more, or teeth would pass through teeth. */
    public double play(Frame frame) {
        return Math.max(-backlash() / 2, Math.min(backlash() / 2, frame.get(name, "deflection")));
    }
}
