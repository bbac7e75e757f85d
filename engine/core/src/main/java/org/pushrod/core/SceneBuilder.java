package org.pushrod.core;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.core.internal.bind.Flow;
import org.pushrod.core.internal.bind.Library;
import org.pushrod.core.internal.bind.Node;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.bind.Problems;
import org.pushrod.core.internal.bind.SceneBinder;
import org.pushrod.core.internal.bind.Trees;

/**
 * Builds a scene in code, with the keys of a scene file.
 *
 * <pre>{@code
 * Scene scene = new SceneBuilder()
 *         .set("duration", "2 s")
 *         .body("cart").set("mass", 1.5)
 *         .part("push", "load").set("body", "cart").set("force", "{steps: [[0.5 s, 3 N]]}")
 *         .check("cart.speed").set("above", "2.9 m/s")
 *         .build();
 * }</pre>
 *
 * <p>{@code set} acts on the body, part or check that was started last, and on the scene itself before the first.
 * {@code model} keys and {@code csv} inputs need pushrod-scene on the class path.
 */
public final class SceneBuilder {
    private Node.Mapping tree =
            Node.Mapping.EMPTY.with("format", new Node.Scalar("1")).with("parts", Node.Mapping.EMPTY);
    private List<String> current = List.of();
    private int checks;

    /** Starts an empty scene. */
    public SceneBuilder() {}

    /** Starts a body. It needs an {@code inertia} or a {@code mass}. */
    public SceneBuilder body(String name) {
        return start("bodies", name);
    }

    /** Starts a part of a type such as {@code gear}. */
    public SceneBuilder part(String name, String type) {
        return start("parts", name).put("type", new Node.Scalar(type));
    }

    /** Starts a check on a signal. */
    public SceneBuilder check(String signal) {
        return start("checks", Integer.toString(++checks)).put("signal", new Node.Scalar(signal));
    }

    /** Sets a key, such as {@code torque} or {@code thermal.winding_time}, to a value as a file would write it. */
    public SceneBuilder set(String key, String value) {
        boolean prose = key.equals("title") || key.equals("about") || key.equals("name");
        return put(key, prose ? new Node.Scalar(value) : Flow.parse(value, Place.NONE, key));
    }

    /** Sets a key to a value in SI units (temperatures in degC). */
    public SceneBuilder set(String key, double value) {
        return put(key, new Node.Amount(value, ""));
    }

    /**
     * Checks the scene as it stands. The builder can go on afterwards.
     *
     * @throws SceneException with every fault
     */
    public Scene build() {
        Library library = ServiceLoader.load(Library.class).findFirst().orElse(Library.NONE);
        return SceneBinder.bind(tree, library, new Problems());
    }

    private SceneBuilder start(String section, String name) {
        List<String> path = List.of(section, name);
        if (Trees.get(tree, path) != null) {
            throw new SceneException(name + ": is repeated");
        }
        if (!section.equals("checks")) {
            tree = tree.with(section, tree.mapping(section));
        }
        tree = Trees.set(tree, path, new Edit(name, Node.Mapping.EMPTY));
        current = path;
        return this;
    }

    private SceneBuilder put(String key, Node value) {
        List<String> path = new ArrayList<>(current);
        path.addAll(Trees.path(key));
        tree = Trees.set(tree, path, new Edit(key, value));
        return this;
    }
}
