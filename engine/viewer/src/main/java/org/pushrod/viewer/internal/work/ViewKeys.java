package org.pushrod.viewer.internal.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pushrod.core.Scene;
import org.pushrod.core.Signal;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Node;
import org.pushrod.core.internal.bind.Problems;
import org.pushrod.core.internal.bind.SignalNames;
import org.pushrod.core.internal.bind.ValueBinder;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.spec.Values;
import org.pushrod.core.internal.units.Words;
import org.pushrod.viewer.internal.drive.Drive;
import org.pushrod.viewer.internal.drive.StageKind;

/**
 * A scene's {@code view}, checked.
 *
 * @param azimuth in radians; NaN, as for the elevation, leaves it to the machine
 */
public record ViewKeys(
        boolean schematic,
        Map<String, StageKind> stages,
        List<String> plots,
        String select,
        double speed,
        double explode,
        double azimuth,
        double elevation,
        double zoom) {
    private static final List<Param> PARAMS = List.of(
            Param.text("layout", "How the machine is drawn", "auto", "schematic")
                    .orElse("auto"),
            Param.text("select", "The part whose panel opens first"),
            Param.quantity("speed", "1", "Simulated seconds for each real one")
                    .atLeast(0.001)
                    .orElse("1"),
            Param.quantity("explode", "1", "How far the parts are drawn apart")
                    .atLeast(0)
                    .atMost(1)
                    .orElse("0"),
            Param.group(
                    "camera",
                    "The first view",
                    Param.quantity("azimuth", "deg", "Round the vertical; 0 looks across the travel"),
                    Param.quantity("elevation", "deg", "Above the floor")
                            .atLeast(-0.3)
                            .atMost(Math.PI / 2),
                    Param.quantity("zoom", "1", "1 fits the machine")
                            .atLeast(0.1)
                            .atMost(100)));

    /** Reads them, or throws a SceneException with each fault. */
    public static ViewKeys of(Scene scene) {
        Node.Mapping tree = BoundScene.of(scene).tree();
        Node.Mapping view = tree.mapping("view");
        Drive drive = new Drive(scene);
        Problems problems = new Problems();
        Values values = ValueBinder.bind(view, "view", PARAMS, List.of("plots", "stages"), problems);
        List<String> plots = plots(view, scene.signals(), problems);
        Map<String, StageKind> stages = stages(view, drive, problems);
        List<String> names = new ArrayList<>(tree.mapping("parts").keys());
        names.addAll(tree.mapping("bodies").keys());
        String select = view.text("select");
        if (view.get("select") instanceof Node.Scalar word && !names.contains(select)) {
            problems.add(word.place(), "view.select", "there is no " + Words.quote(select) + Words.hint(select, names));
        }
        problems.throwIfAny();
        Values camera = values.has("camera") ? values.group("camera") : values;
        boolean aimed = values.has("camera");
        return new ViewKeys(
                values.text("layout").equals("schematic"),
                stages,
                plots,
                select,
                values.number("speed"),
                values.number("explode"),
                aimed ? camera.number("azimuth", Double.NaN) : Double.NaN,
                aimed ? camera.number("elevation", Double.NaN) : Double.NaN,
                aimed ? camera.number("zoom", 1) : 1);
    }

    private static List<String> plots(Node.Mapping view, List<Signal> signals, Problems problems) {
        Node node = view.get("plots");
        List<String> plots = new ArrayList<>();
        List<Node> items = node instanceof Node.Sequence list ? list.items() : node == null ? List.of() : List.of(node);
        for (Node item : items) {
            if (!(item instanceof Node.Scalar name)) {
                problems.add(
                        item.place(), "view.plots", "expected a list of signals, as in [rod.position, motor.current]");
            } else if (signals.stream().noneMatch(signal -> signal.name().equals(name.text()))) {
                problems.add(item.place(), "view.plots", SignalNames.unknown(name.text(), signals));
            } else if (!plots.contains(name.text())) {
                plots.add(name.text());
            }
        }
        return plots;
    }

    private static Map<String, StageKind> stages(Node.Mapping view, Drive drive, Problems problems) {
        Node node = view.get("stages");
        if (node != null && !(node instanceof Node.Mapping)) {
            problems.add(node.place(), "view.stages", "expected parts and their kinds, as in {reducer: worm}");
        }
        List<String> kinds = Arrays.stream(StageKind.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                .toList();
        List<String> links = drive.links().stream().map(link -> link.name()).toList();
        Map<String, StageKind> stages = new HashMap<>();
        for (Node.Entry entry : view.mapping("stages").entries()) {
            String kind = view.mapping("stages").text(entry.key());
            String key = "view.stages." + Words.brief(entry.key());
            if (!links.contains(entry.key())) {
                problems.add(entry.place(), key, "is no link of the scene" + Words.hint(entry.key(), links));
            } else if (!kinds.contains(kind)) {
                problems.add(entry.place(), key, Words.quote(kind) + " is no kind of stage" + Words.hint(kind, kinds));
            } else {
                stages.put(entry.key(), StageKind.valueOf(kind.toUpperCase(Locale.ROOT)));
            }
        }
        return stages;
    }
}
