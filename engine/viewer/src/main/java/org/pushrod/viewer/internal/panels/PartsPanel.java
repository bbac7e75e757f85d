package org.pushrod.viewer.internal.panels;

import imgui.ImGui;
import java.util.ArrayList;
import java.util.List;
import org.pushrod.core.Signal;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.core.internal.bind.Tunable;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.spec.PartSpec;
import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.overlay.Readout;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Canvas;
import org.pushrod.viewer.internal.ui.Gui;
import org.pushrod.viewer.internal.ui.Gui.Face;
import org.pushrod.viewer.internal.ui.Show;
import org.pushrod.viewer.internal.ui.Theme;
import org.pushrod.viewer.internal.ui.Widgets;
import org.pushrod.viewer.internal.work.Workbench;

/** The choice of a part or body, and then its sliders and its signals. */
final class PartsPanel {
    private static final int MOST_CHIPS = 20;
    private static final int MOST_ROWS = 200;

    private final Gui gui;
    private final Workbench bench;
    private final Sliders sliders;

    PartsPanel(Gui gui, Workbench bench) {
        this.gui = gui;
        this.bench = bench;
        sliders = new Sliders(gui, bench);
    }

    void draw() {
        List<String> names = new ArrayList<>();
        bench.drive().parts().forEach(part -> names.add(part.name()));
        bench.drive().bodies().forEach(body -> names.add(body.name()));
        names.add("");
        if (names.size() <= MOST_CHIPS) {
            chips(names);
        } else {
            list(names);
        }
        ImGui.separator();
        ImGui.beginChild(bench.selected().hashCode() | 1, 0, 0, false);
        heading();
        keys();
        signals();
        ImGui.endChild();
    }

    private static String shown(String name) {
        return name.isEmpty() ? "Scene" : name;
    }

    private void chips(List<String> names) {
        Canvas canvas = new Canvas(gui);
        float right = Box.available().right();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String text = canvas.fit(Face.SMALL, shown(name), canvas.px(120));
            float width = canvas.width(Face.SMALL, text) + canvas.px(14);
            if (i > 0 && ImGui.getItemRectMaxX() + canvas.px(4) + width < right) {
                ImGui.sameLine(0, canvas.px(4));
            }
            if (ImGui.invisibleButton("chip" + i, width, canvas.px(21))) {
                bench.select(name);
            }
            gui.spot("part " + name);
            Box box = Box.ofItem();
            boolean chosen = name.equals(bench.selected());
            canvas.fill(box, chosen ? Theme.CHOSEN : ImGui.isItemHovered() ? Theme.HOVER : Theme.FIELD, 4);
            int colour = chosen || bench.drive().part(name).isPresent() ? Theme.TEXT : Theme.DIM;
            canvas.aligned(Face.SMALL, box.x(0.5), box.top() + canvas.px(3), 0.5, colour, text);
        }
    }

    private void list(List<String> names) {
        ImGui.setNextItemWidth(-1);
        if (ImGui.beginCombo("##part", "Choose a part or body")) {
            for (String name : names) {
                String type = bench.drive().part(name).map(Part::type).orElse("");
                if (Widgets.row(gui, name, name.equals(bench.selected()), shown(name), type)) {
                    bench.select(name);
                }
            }
            ImGui.endCombo();
        }
    }

    private void heading() {
        String name = bench.selected();
        BoundScene scene = bench.document().scene();
        if (name.isEmpty()) {
            Widgets.text(Theme.TEXT, bench.document().file().title());
            Widgets.text(
                    Theme.DIM,
                    String.join("\n", scene.about(), String.join("\n", scene.notes()))
                            .strip());
            return;
        }
        Canvas canvas = new Canvas(gui);
        Box box = Widgets.strip(canvas.height(Face.BOLD));
        Readout readout = Readout.of(bench.drive(), name, bench.status().frame());
        String type = bench.drive().part(name).map(Part::type).orElse("body").replace('_', ' ');
        String kind = scene.catalogEntry(name).map(entry -> entry.model()).orElse(type.equals(name) ? "" : type);
        float end =
                canvas.text(Face.BOLD, box.left(), box.top(), Theme.TEXT, canvas.fit(Face.BOLD, name, box.width() / 2));
        float room = box.right() - end - canvas.width(Face.REGULAR, readout.state()) - canvas.px(14);
        canvas.text(
                Face.SMALL,
                end + canvas.px(7),
                box.top() + canvas.px(2),
                Theme.DIM,
                canvas.fit(Face.SMALL, kind, room));
        canvas.aligned(Face.REGULAR, box.right(), box.top(), 1, readout.colour(), readout.state());
    }

    /** The keys that have values, then under a fold those that could be given one. */
    private void keys() {
        String prefix = bench.selected().isEmpty() ? "" : bench.selected() + ".";
        List<Tunable> all = bench.document().scene().tunables().stream()
                .filter(tunable -> prefix.isEmpty()
                        ? !tunable.key().contains(".")
                        : tunable.key().startsWith(prefix))
                .toList();
        List<Tunable> unset = new ArrayList<>();
        int rows = 0;
        for (Tunable tunable : all) {
            if (Double.isNaN(tunable.value()) && tunable.origin() != Tunable.Origin.ABSENT) {
                continue;
            }
            if (sliders.wasUnset(tunable) || Double.isNaN(tunable.value())) {
                unset.add(tunable);
            } else if (rows++ < MOST_ROWS) {
                sliders.row(tunable, caption(tunable.key().substring(prefix.length())));
            }
        }
        flags();
        if (!unset.isEmpty() && ImGui.treeNode("More keys")) {
            ImGui.unindent();
            unset.forEach(tunable -> sliders.row(tunable, caption(tunable.key().substring(prefix.length()))));
            ImGui.indent();
            ImGui.treePop();
        }
    }

    /** As in {@code voltage 2} for {@code voltage.steps.2.value}. */
    private static String caption(String key) {
        return key.replaceAll("\\.(steps|points|sine)|\\.value$|^thermal\\.|^circuit\\.", "")
                .replaceAll("[._]", " ");
    }

    private void flags() {
        for (PartSpec part : bench.document().scene().machine().parts()) {
            for (Param param :
                    part.name().equals(bench.selected()) ? part.schema().params() : List.<Param>of()) {
                boolean on = param.kind() == Param.Kind.FLAG && part.values().flag(param.name());
                if (param.kind() == Param.Kind.FLAG && ImGui.checkbox(param.name(), on)) {
                    bench.edit(Edit.set(part.name() + "." + param.name(), String.valueOf(!on)), false);
                }
            }
        }
    }

    private void signals() {
        if (bench.selected().isEmpty()) {
            return;
        }
        ImGui.separator();
        String prefix = bench.selected() + ".";
        List<String> plotted = bench.plots().signals();
        for (Signal signal : bench.document().scene().signals()) {
            if (signal.name().startsWith(prefix)) {
                String value = Show.live(bench.status().frame().get(signal.name()), signal.unit());
                boolean shown = plotted.contains(signal.name());
                String name = caption(signal.name().substring(prefix.length()));
                if (Widgets.row(gui, signal.name(), shown, name + (shown ? "  (plotted)" : ""), value)) {
                    bench.plots().toggle(signal.name());
                }
                Widgets.hint("Click to plot " + signal.name() + (shown ? " no more" : ""));
            }
        }
    }
}
