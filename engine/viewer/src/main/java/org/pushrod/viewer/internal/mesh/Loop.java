package org.pushrod.viewer.internal.mesh;

/**
 * The path of a chain or belt round two wheels: the first at the origin, the second at (distance, 0). Length along it
 * is counted anticlockwise from where it first touches the first wheel.
 */
public record Loop(double firstRadius, double secondRadius, double distance) {
    /** The loop of a given length, which a chain needs so that its links come out whole. */
    public static Loop ofLength(double firstRadius, double secondRadius, double length) {
        Loop loop = new Loop(firstRadius, secondRadius, length / 2);
        for (int i = 0; i < 20; i++) {
            // Newton's method: the length grows by 2 sin(touch) for each unit of distance.
            double step = (loop.length() - length) / (2 * Math.sin(loop.touch()));
            loop = new Loop(firstRadius, secondRadius, loop.distance - step);
        }
        return loop;
    }

    /** The angle, on both wheels, at which the straight run on the +v side touches them. */
    public double touch() {
        return Math.acos((firstRadius - secondRadius) / distance);
    }

    private double run() {
        return distance * Math.sin(touch());
    }

    private double firstWrap() {
        return 2 * (Math.PI - touch()) * firstRadius;
    }

    /** The length at which the path reaches the second wheel, at angle -touch. */
    public double toSecond() {
        return firstWrap() + run();
    }

    public double length() {
        return toSecond() + 2 * touch() * secondRadius + run();
    }

    /** The point at a length along the path, as u and v, then the direction of the outward normal there. */
    public double[] at(double length) {
        double touch = touch();
        double s = length - length() * Math.floor(length / length());
        if (s < toSecond()) {
            return from(0, firstRadius, touch + Math.min(s, firstWrap()) / firstRadius, Math.max(0, s - firstWrap()));
        }
        double wrap = 2 * touch * secondRadius;
        double past = s - toSecond();
        return from(distance, secondRadius, -touch + Math.min(past, wrap) / secondRadius, Math.max(0, past - wrap));
    }

    private static double[] from(double centre, double radius, double angle, double straight) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new double[] {centre + radius * cos - straight * sin, radius * sin + straight * cos, angle};
    }

    /** The path moved outwards by an offset. */
    public Outline outline(double offset) {
        Outline outline = new Outline();
        outline.addArc(0, 0, firstRadius + offset, touch(), 2 * Math.PI - touch(), 20);
        outline.addArc(distance, 0, secondRadius + offset, -touch(), touch(), 20);
        return outline;
    }
}
