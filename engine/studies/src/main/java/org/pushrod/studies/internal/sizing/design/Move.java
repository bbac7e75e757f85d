package org.pushrod.studies.internal.sizing.design;

/** A move from rest to rest with a trapezoid of speed, or a triangle if the stroke is too short. */
public record Move(double stroke, double topSpeed, double acceleration) {
    /** The move of a file. A default stroke or acceleration grows until half the stroke is left for cruising. */
    public static Move of(Requirements given) {
        double speed = given.number("speed");
        double stroke = given.number("stroke");
        if (!given.values().written("stroke")) {
            stroke = Math.max(stroke, 2 * speed * speed / given.number("acceleration", 1));
        }
        return new Move(stroke, speed, given.number("acceleration", Math.max(1, 2 * speed * speed / stroke)));
    }

    /** The speed that is reached. */
    public double speed() {
        return Math.min(topSpeed, Math.sqrt(stroke * acceleration));
    }

    public double rampTime() {
        return speed() / acceleration;
    }

    public double rampDistance() {
        return speed() * rampTime() / 2;
    }

    public double cruiseTime() {
        return Math.max(0, stroke - 2 * rampDistance()) / speed();
    }

    public double time() {
        return 2 * rampTime() + cruiseTime();
    }

    /** Notes the move, and requires that it reaches its speed. */
    public void describe(Worksheet sheet) {
        sheet.step("Time to reach the speed", rampTime(), "s", "t_a = v / a", "<m/s> / <m/s^2>", speed(), acceleration);
        sheet.step(
                "Time of one stroke",
                time(),
                "s",
                "t_s = s / v + t_a",
                "<m> / <m/s> + <s>",
                stroke,
                speed(),
                rampTime());
        sheet.requireAtLeast("speed reached within the stroke", Math.sqrt(stroke * acceleration), topSpeed, "m/s");
    }
}
