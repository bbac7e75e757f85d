package org.pushrod.studies.internal.sizing.design;

import org.pushrod.core.internal.spec.Param;

/** Keys that several kinds of requirement file share. The ranges keep the arithmetic and the scene finite. */
public final class Keys {
    public static final Param TITLE = Param.text("title", "A name for the report and the scene");

    public static final Param AMBIENT = Param.quantity("ambient", "degC", "The hottest surroundings")
            .atLeast(-40)
            .atMost(120)
            .orElse("40 degC");

    public static final Param OVERLOAD = factor("overload", "The multiple of the rated load to survive", 1, 20)
            .orElse("3");

    private Keys() {}

    public static Param force(String name, String help) {
        return Param.quantity(name, "N", help).atLeast(1e-3).atMost(1e9);
    }

    public static Param length(String name, String help) {
        return Param.quantity(name, "mm", help).atLeast(1e-5).atMost(1e3);
    }

    public static Param speed(String help) {
        return Param.quantity("speed", "m/s", help).atLeast(1e-6).atMost(1e3);
    }

    public static Param mass(String name, String help) {
        return Param.quantity(name, "kg", help).atLeast(1e-3).atMost(1e9);
    }

    public static Param acceleration(String name, String help) {
        return Param.quantity(name, "m/s^2", help).atLeast(1e-3).atMost(1e4);
    }

    public static Param life(String help) {
        return Param.quantity("life", "h", help).atLeast(1).atMost(1e12).orElse("12000 h");
    }

    public static Param factor(String name, String help, double least, double most) {
        return Param.quantity(name, "1", help).atLeast(least).atMost(most);
    }

    public static Param efficiency(String name, String help) {
        return factor(name, help, 0.05, 1);
    }
}
