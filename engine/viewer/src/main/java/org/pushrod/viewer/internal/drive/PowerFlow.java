package org.pushrod.viewer.internal.drive;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The power through each part at one moment, from the supply towards the load. */
public final class PowerFlow {
    private PowerFlow() {}

    /** Watts into a part on the supply's side and out on the load's. Both are negative where the load drives. */
    public record Stage(String name, double in, double out) {}

    public static List<Stage> of(Drive drive, Frame frame) {
        List<Stage> stages = new ArrayList<>();
        if (!drive.motors().isEmpty()) {
            double supplied = drive.motors().stream()
                    .mapToDouble(motor -> frame.get(motor.name(), "power"))
                    .sum();
            stages.add(new Stage("supply", supplied, supplied));
        }
        Set<Part> order = new LinkedHashSet<>(drive.motors());
        if (drive.motors().isEmpty()) {
            order.addAll(drive.on(drive.source(), "load", "motion"));
        }
        int sources = order.size();
        order.addAll(drive.train());
        order.addAll(drive.links());
        drive.parts().stream()
                .filter(part -> part.is("friction", "brake", "rail", "load", "motion"))
                .forEach(order::add);
        int index = 0;
        for (Part part : order) {
            String name = part.name();
            double delivered = frame.effort(name) * frame.speed(part.driven());
            boolean source = index++ < sources;
            if (part.joins()) {
                double taken = frame.has(name, "input_torque") ? frame.get(name, "input_torque") : frame.effort(name);
                stages.add(new Stage(name, taken * frame.speed(part.from()), delivered));
            } else if (source) {
                stages.add(new Stage(name, part.isMotor() ? frame.get(name, "power") : delivered, delivered));
            } else {
                stages.add(new Stage(name, -delivered, part.rubs() ? 0 : -delivered));
            }
        }
        return stages;
    }
}
