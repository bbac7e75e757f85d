package org.pushrod.scene.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.pushrod.core.Extremes;
import org.pushrod.core.Simulation;

/**
 * Holds the signals of a running simulation against the law of each part, and against Newton's law for each body.
 * This needs no second run, so it judges chaotic and indeterminate scenes too.
 */
final class Audit {
    /** Seconds between looks; it lines up with no input. */
    static final double INTERVAL = 0.013_731;

    private static final double TOLERANCE = 1e-6;

    private final Drivetrain train;
    private final Simulation simulation;
    private final Map<String, Extremes> watches = new HashMap<>();
    private final Map<String, Double> before = new HashMap<>();

    /** For each body and ground: the net force less inertia x acceleration, friction that no signal shows, and size. */
    private double[] net = {};

    private double[] hidden = {};
    private double[] size = {};
    private double flowed;

    Audit(Drivetrain train, Simulation simulation) {
        this.train = train;
        this.simulation = simulation;
        for (Item part : train.parts()) {
            if (part.isLink() || part.isFriction()) {
                String flag = part.name + (part.isLink() ? ".stuck" : ".slipping");
                watches.put(part.name, simulation.watch(flag));
            }
        }
    }

    private double read(Item item, String signal) {
        return simulation.read(item.name + "." + signal);
    }

    private double of(String body, String signal) {
        return body.equals("ground") ? 0 : simulation.read(body + "." + signal);
    }

    private String where(Item item, String law) {
        return law + ": " + item.name + " at " + simulation.time() + " s";
    }

    private void push(String body, double force) {
        net[train.index(body)] += force;
        size[train.index(body)] += Math.abs(force);
    }

    private double effort(Item part) {
        String body = part.text(part.has("body") ? "body" : part.text("to").equals("ground") ? "from" : "to");
        return read(part, train.bodies().get(train.index(body)).effortKey());
    }

    /** The force that gives a body its typical speed in a second, or that all the bodies' inertia would ask of it. */
    private double typical(String body) {
        double energy = 0;
        for (Item one : train.bodies()) {
            energy += (one.number("mass") + one.number("inertia")) * one.pace * one.pace;
        }
        return body.equals("ground") ? 0 : 10 * energy / Math.abs(train.bodies().get(train.index(body)).pace);
    }

    void check() {
        flowed = simulation.energy().flowed();
        net = new double[train.bodies().size() + 1];
        hidden = new double[net.length];
        size = new double[net.length];
        for (Item part : train.parts()) {
            if (part.isLink()) {
                link(part);
            } else if (part.isFriction()) {
                friction(part);
            } else if (part.text("type").endsWith("motor")) {
                motor(part);
            } else if (part.is("rail")) {
                hidden[train.index(part.text("body"))] = Double.POSITIVE_INFINITY;
            } else if (!part.is("limit_switch") && !part.is("encoder") && !part.is("controller")) {
                applied(part);
            }
        }
        for (Item body : train.bodies()) {
            int b = train.index(body.name);
            push(body.name, -(body.number("mass") + body.number("inertia")) * read(body, "acceleration"));
            assertEquals(0, net[b], hidden[b] + TOLERANCE * (size[b] + typical(body.name)), where(body, "Newton"));
        }
    }

    private void applied(Item part) {
        String body = part.text("body");
        double force = effort(part);
        push(body, force);
        double allowed = TOLERANCE * (Math.abs(force) + typical(body));
        if (part.is("load")) {
            assertEquals(part.effort().at(simulation.time()), force, allowed, where(part, "load"));
        } else if (part.is("end_stop")) {
            double law = LinkLaw.stop(part, of(body, "position"), of(body, "speed"));
            assertEquals(law, force, allowed, where(part, "contact"));
        } else if (part.is("motion")) {
            double pace = Math.abs(train.bodies().get(train.index(body)).pace);
            assertEquals(
                    part.wave("speed").at(simulation.time()), of(body, "speed"), 1e-8 * pace, where(part, "motion"));
        }
    }

    private void motor(Item part) {
        String body = part.text("body");
        push(body, read(part, "torque"));
        push(body, -part.number("inertia") * of(body, "acceleration"));
        double drag = part.number("friction") + part.number("torque_constant") * part.number("no_load_current");
        double speed = of(body, "speed");
        push(body, -drag * Math.signum(speed));
        hidden[train.index(body)] += speed == 0 ? drag : 0;
        if (part.is("dc_motor")) {
            double limit = part.number("current_limit", Double.POSITIVE_INFINITY);
            assertTrue(Math.abs(read(part, "current")) <= limit * (1 + 1e-8), where(part, "current limit"));
        }
    }

    private void link(Item part) {
        LinkLaw law = new LinkLaw(part);
        String from = part.text("from");
        String to = part.text("to");
        double force = effort(part);
        double taken = read(part, "input_torque");
        push(to, force);
        push(from, -taken);
        double speed = of(from, "speed");
        double rate = speed / law.ratio - of(to, "speed");
        double allowed = TOLERANCE * (Math.abs(force) + typical(to) + typical(from) * Math.abs(law.ratio));
        if (law.rigid) {
            double pace = Math.abs(train.bodies().get(train.index(to)).pace);
            assertEquals(0, rate, 1e-9 * (pace + Math.abs(of(to, "speed"))), where(part, "rigid"));
        } else if (part.has("stiffness")) {
            double deflection = of(from, "position") / law.ratio - of(to, "position");
            assertEquals(law.force(deflection, rate), force, allowed, where(part, "link force"));
        }
        double loss = taken - force / law.ratio;
        if (!from.equals("ground")
                && Math.abs(speed) < 1e-12 * Math.abs(train.bodies().get(train.index(from)).pace)) {
            speed = 0; // Rounding, whose sign says nothing.
        }
        double most = law.loss(force, 1, speed == 0);
        double least = -law.loss(force, -1, speed == 0);
        allowed /= Math.abs(law.ratio);
        assertTrue(
                loss <= (speed < 0 ? least : most) + allowed && loss >= (speed > 0 ? most : least) - allowed,
                where(part, "loss") + ": " + loss + " at speed " + speed + ", limits " + least + " and " + most);
        held(part, watches.get(part.name).min() == 1, of(from, "position"), 0);
    }

    private void friction(Item part) {
        String from = part.text("from");
        String to = part.text(part.has("body") ? "body" : "to");
        double force = effort(part);
        push(to, force);
        push(from, -force);
        double slip = of(from, "speed") - of(to, "speed");
        double sliding = Math.max(0, part.effort().at(simulation.time()));
        double allowed = TOLERANCE * (sliding + typical(to));
        double rounding =
                1e-11 * (Math.abs(of(to, "speed")) + Math.abs(train.bodies().get(train.index(to)).pace));
        assertEquals(slip, read(part, "slip"), rounding, where(part, "slip"));
        if (Math.abs(slip) <= rounding) {
            assertEquals(0, force, part.number("static_ratio", 1) * sliding + allowed, where(part, "static limit"));
        } else if (!part.has("curve")) {
            double law = Math.signum(slip) * sliding + part.number("viscous") * slip;
            assertEquals(law, force, allowed, where(part, "sliding friction"));
        }
        // One that is released shows no slip while that is below 1e-12, yet holds nothing.
        boolean exact = from.equals("ground") && part.effort().form() == Wave.Form.CONSTANT && sliding > 0;
        double apart = of(from, "position") - of(to, "position");
        held(part, watches.get(part.name).max() == 0, apart, exact ? 0 : rounding + 1e-12 * INTERVAL);
    }

    /** What was stuck since the last look has not moved, and friction has given no energy back. */
    private void held(Item part, boolean stuckThroughout, double position, double rounding) {
        Double last = before.put(part.name, position);
        if (stuckThroughout && last != null) {
            assertEquals(last, position, rounding, where(part, "creep"));
        }
        watches.get(part.name).clear();
        double heat = read(part, "heat");
        Double earlier = before.put(part.name + ".heat", heat);
        double least = (earlier == null ? 0 : earlier) - 1e-10 * flowed;
        assertTrue(heat >= least, where(part, "heat falls") + ": " + earlier + " to " + heat);
    }
}
