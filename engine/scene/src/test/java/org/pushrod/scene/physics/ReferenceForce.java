package org.pushrod.scene.physics;

import java.util.List;

/** A load, end stop or motor, for {@link ReferenceSolver}. */
interface ReferenceForce {
    /** Takes the time, positions and speeds in the middle of a step; adds the force, and moves its own state on. */
    void apply(double time, double h, double[] position, double[] speed, double[] force);

    static ReferenceForce of(Item part, Drivetrain train) {
        int body = train.index(part.text("body"));
        Wave load = part.effort();
        return switch (part.text("type")) {
            case "load" -> (time, h, position, speed, force) -> force[body] += load.at(time);
            case "end_stop" ->
                (time, h, position, speed, force) -> force[body] += LinkLaw.stop(part, position[body], speed[body]);
            case "dc_motor" -> new Dc(part, train, body);
            case "induction_motor" -> new Kloss(part, body);
            default -> throw new IllegalArgumentException("the reference has no " + part.text("type"));
        };
    }

    final class Dc implements ReferenceForce {
        private record Cutter(int body, double min, double max) {}

        private final int body;
        private final Wave voltage;
        private final double constant;
        private final double cold;
        private final double inductance;
        private final double limit;
        private final Item thermal;
        private final List<Cutter> cutters;
        private double current;

        /** Above the ambient 25 degC. */
        private double winding;

        private double housing;

        Dc(Item motor, Drivetrain train, int body) {
            this.body = body;
            voltage = motor.wave("voltage");
            constant = motor.number("torque_constant");
            cold = motor.number("resistance");
            inductance = motor.number("inductance");
            limit = motor.number("current_limit", Double.POSITIVE_INFINITY);
            thermal = motor.group("thermal");
            cutters = train.parts().stream()
                    .filter(part -> part.text("cuts").equals(motor.name))
                    .map(s -> new Cutter(train.index(s.text("body")), s.number("min", -1e99), s.number("max", 1e99)))
                    .toList();
        }

        @Override
        public void apply(double time, double h, double[] position, double[] speed, double[] force) {
            double u = voltage.at(time);
            for (Cutter cutter : cutters) {
                u = (u > 0 ? position[cutter.body] >= cutter.max : position[cutter.body] <= cutter.min) ? 0 : u;
            }
            double resistance = cold * (1 + 0.00392 * winding);
            double before = current;
            double free = current
                    + (u - resistance * current - constant * speed[body])
                            / (inductance > 0 ? inductance / h + resistance / 2 : resistance);
            current = Math.max(-limit, Math.min(limit, free));
            double mean = inductance > 0 ? (before + current) / 2 : current;
            force[body] += constant * mean;
            if (thermal != null) {
                double inner = thermal.number("winding_to_housing");
                double outer = thermal.number("housing_to_ambient");
                double passed = (winding - housing) / inner;
                winding += h * (resistance * mean * mean - passed) * inner / thermal.number("winding_time");
                housing += h * (passed - housing / outer) * outer / thermal.number("housing_time");
            }
        }
    }

    final class Kloss implements ReferenceForce {
        private final int body;
        private final double synchronous;
        private final double breakdownSlip;
        private final double lag;
        private final double scale;
        private double x;
        private double y;

        Kloss(Item motor, int body) {
            this.body = body;
            double mains = 2 * Math.PI * motor.number("frequency");
            double b = motor.number("breakdown_ratio");
            synchronous = mains / Integer.parseInt(motor.text("pole_pairs"));
            breakdownSlip = (1 - motor.number("rated_speed") / synchronous) * (b + Math.sqrt(b * b - 1));
            lag = 1 / (mains * breakdownSlip);
            scale = 2 * b * motor.number("rated_power") / motor.number("rated_speed");
        }

        @Override
        public void apply(double time, double h, double[] position, double[] speed, double[] force) {
            double z = (1 - speed[body] / synchronous) / breakdownSlip;
            double halfX = x + h / 2 * (z * (1 - y) - x) / lag;
            double halfY = y + h / 2 * (z * x - y) / lag;
            x += h * (z * (1 - halfY) - halfX) / lag;
            y += h * (z * halfX - halfY) / lag;
            force[body] += scale * halfX;
        }
    }
}
