package org.pushrod.viewer.internal.drive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pushrod.core.Scene;
import org.pushrod.core.internal.run.CompiledScene;
import org.pushrod.core.internal.spec.BodySpec;
import org.pushrod.core.internal.spec.MachineSpec;

/** A scene as a graph: bodies, the parts that join them and the parts that sit on them. */
public final class Drive {
    private final Map<String, BodySpec> bodies = new LinkedHashMap<>();
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final double ambient;
    private final List<Part> train;

    public Drive(Scene scene) {
        MachineSpec machine = ((CompiledScene) scene).machine();
        machine.bodies().forEach(body -> bodies.put(body.name(), body));
        machine.parts()
                .forEach(p -> parts.put(p.name(), new Part(p.name(), p.schema().type(), p.values())));
        ambient = machine.ambient();
        train = findTrain();
    }

    /** In degC. */
    public double ambient() {
        return ambient;
    }

    public List<BodySpec> bodies() {
        return List.copyOf(bodies.values());
    }

    public Optional<BodySpec> body(String name) {
        return Optional.ofNullable(bodies.get(name));
    }

    public List<Part> parts() {
        return List.copyOf(parts.values());
    }

    public Optional<Part> part(String name) {
        return Optional.ofNullable(parts.get(name));
    }

    public boolean slides(String body) {
        return body(body).map(BodySpec::slides).orElse(false);
    }

    /** Whether a part's effort is a force, as against a torque. */
    public boolean pushes(Part part) {
        return slides(part.driven()) || (part.is("spring", "clutch") && slides(part.from()));
    }

    /** The parts of some types that sit on a body. */
    public List<Part> on(String body, String... types) {
        return parts.values().stream()
                .filter(part -> part.is(types) && part.body().equals(body))
                .toList();
    }

    public List<Part> motors() {
        return parts.values().stream().filter(Part::isMotor).toList();
    }

    public List<Part> links() {
        return parts.values().stream().filter(Part::joins).toList();
    }

    /** The body where the drive starts: the first motor's, or else the first that nothing drives. */
    public String source() {
        if (!motors().isEmpty()) {
            return motors().get(0).body();
        }
        Set<String> driven = new HashSet<>();
        links().forEach(link -> driven.add(link.to()));
        return bodies.keySet().stream()
                .filter(body -> !driven.contains(body))
                .findFirst()
                .orElse(bodies.keySet().stream().findFirst().orElse("ground"));
    }

    /** The links from the source onwards, for as long as each leads to a new body. */
    public List<Part> train() {
        return train;
    }

    private List<Part> findTrain() {
        Map<String, Part> leaving = new LinkedHashMap<>();
        links().stream().filter(link -> bodies.containsKey(link.to())).forEach(l -> leaving.putIfAbsent(l.from(), l));
        List<Part> found = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(source()));
        for (Part link = leaving.get(source()); link != null && seen.add(link.to()); link = leaving.get(link.to())) {
            found.add(link);
        }
        return Collections.unmodifiableList(found);
    }

    /** The last body of the train. */
    public String output() {
        return train.isEmpty() ? source() : train.get(train.size() - 1).to();
    }

    /** Whether the train is the whole machine: no branch, no loop and at most one motor. */
    public boolean isOneTrain() {
        return motors().size() <= 1 && train.size() == links().size() && train.size() + 1 == bodies.size();
    }
}
