package org.pushrod.viewer.internal.panels;

import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.type.ImString;
import java.util.HashMap;
import java.util.Map;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.core.internal.bind.Tunable;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.core.internal.units.Format;
import org.pushrod.core.internal.units.Units;
import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Canvas;
import org.pushrod.viewer.internal.ui.Gui;
import org.pushrod.viewer.internal.ui.Gui.Face;
import org.pushrod.viewer.internal.ui.Show;
import org.pushrod.viewer.internal.ui.Theme;
import org.pushrod.viewer.internal.ui.Widgets;
import org.pushrod.viewer.internal.work.Workbench;

/** Rows that each tune one key: its name, a slider, and a typed field with its unit. */
final class Sliders {
    private final Gui gui;
    private final Workbench bench;
    private final Map<String, SliderRange> ranges = new HashMap<>();
    private final Map<String, Double> originals = new HashMap<>();
    private final ImString typed = new ImString(80);
    private final ImString idle = new ImString(80);
    private BoundScene original;
    private String typing = "";
    private float lastMouse = Float.NaN;

    Sliders(Gui gui, Workbench bench) {
        this.gui = gui;
        this.bench = bench;
        original = bench.document().clean();
        learnOriginals();
    }

    private void learnOriginals() {
        originals.clear();
        ranges.clear();
        original.tunables().forEach(tunable -> originals.put(tunable.key(), tunable.value()));
    }

    /** Whether the file gives a key no value. Such a key keeps its place in the panel when a drag gives it one. */
    boolean wasUnset(Tunable tunable) {
        if (!original.equals(bench.document().clean())) {
            original = bench.document().clean();
            learnOriginals();
        }
        return Double.isNaN(originals.getOrDefault(tunable.key(), tunable.value()));
    }

    void row(Tunable tunable, String name) {
        Canvas canvas = new Canvas(gui);
        Box row = Box.sized(
                ImGui.getCursorScreenPosX(),
                ImGui.getCursorScreenPosY(),
                ImGui.getContentRegionAvailX(),
                ImGui.getFrameHeight());
        if (!ImGui.isRectVisible(row.width(), row.height()) && !ImGui.isAnyItemActive()) {
            Widgets.strip(row.height());
            return;
        }
        double was = originals.getOrDefault(tunable.key(), Double.NaN);
        boolean changed = Double.compare(was, tunable.value()) != 0;
        float field = Math.min(canvas.px(130), 0.31f * row.width());
        float label = Math.min(canvas.px(150), 0.31f * row.width());
        ImGui.pushID(tunable.key().hashCode());

        if (ImGui.invisibleButton("name", Math.max(1, label), row.height()) && changed) {
            reset(tunable, was);
        }
        gui.spot("reset " + tunable.key());
        Widgets.hint(tunable.key() + "\n" + tunable.param().help()
                + (changed
                        ? "\nClick to reset it"
                                + (Double.isNaN(was) ? "" : " to " + Show.symbols(tunable.format(was, 6)))
                        : ""));
        boolean given = tunable.origin() == Tunable.Origin.WRITTEN || tunable.origin() == Tunable.Origin.CATALOGUE;
        String text = canvas.fit(Face.SMALL, (changed ? "↺ " : "") + name, label - canvas.px(4));
        canvas.text(
                Face.SMALL,
                row.left(),
                row.top() + canvas.px(5),
                changed ? Theme.ACCENT : given ? Theme.TEXT : Theme.DIM,
                text);

        ImGui.sameLine(0, 0);
        slider(canvas, tunable, was, Math.max(1, row.width() - label - field - canvas.px(4)), row.height());
        ImGui.sameLine(0, canvas.px(4));
        field(tunable, field);
        ImGui.popID();
    }

    private void reset(Tunable tunable, double was) {
        bench.edit(
                original.node(tunable.key())
                        .map(node -> new Edit(tunable.key(), node))
                        .orElseGet(() -> tunable.key().matches(".*\\.[xyz]")
                                ? Edit.set(tunable.key(), was)
                                : Edit.remove(tunable.key())),
                false);
    }

    private SliderRange range(double usual, Tunable tunable) {
        boolean rubs = bench.drive().part(bench.selected()).filter(Part::rubs).isPresent();
        double like = original.tunables().stream()
                .filter(other -> !other.unit().equals("1") && Units.fits(other.unit(), tunable.unit()))
                .mapToDouble(other -> Double.isNaN(other.value()) ? 0 : Math.abs(other.value()))
                .max()
                .orElse(0);
        return SliderRange.around(
                usual,
                tunable,
                like,
                !(usual < 0) && (rubs || tunable.param().name().equals("ratio")));
    }

    private void slider(Canvas canvas, Tunable tunable, double was, float width, float height) {
        SliderRange range = ranges.computeIfAbsent(tunable.key(), key -> range(was, tunable));
        ImGui.invisibleButton("slider", width, height);
        gui.spot("slider " + tunable.key());
        boolean active = ImGui.isItemActive();
        if (!active && !range.holds(tunable.value())) {
            range = range(tunable.value(), tunable);
            ranges.put(tunable.key(), range);
        }
        Box track =
                Box.ofItem().inset(canvas.px(7), height / 2 - canvas.px(2), canvas.px(7), height / 2 - canvas.px(2));
        double share = range.share(tunable.value());
        if (active && (ImGui.isItemActivated() || ImGui.getMousePosX() != lastMouse)) {
            lastMouse = ImGui.getMousePosX();
            boolean finely = ImGui.getIO().getKeyShift();
            double wanted = finely
                    ? share + 0.1 * ImGui.getIO().getMouseDeltaX() / track.width()
                    : (lastMouse - track.left()) / track.width();
            drag(tunable, range, wanted, finely ? 4 : 3);
            share = Math.max(0, Math.min(1, wanted));
        }
        canvas.fill(track, Theme.HOVER, 2);
        if (!Double.isNaN(was) && range.holds(was)) {
            float x = track.x(range.share(was));
            canvas.line(x, track.top() - canvas.px(4), x, track.bottom() + canvas.px(3), Theme.DIM, 1);
        }
        if (!Double.isNaN(tunable.value())) {
            canvas.fill(new Box(track.left(), track.top(), track.x(share), track.bottom()), Theme.CHOSEN, 2);
            canvas.dot(track.x(share), track.y(0.5), 6, active || ImGui.isItemHovered() ? Theme.WHITE : Theme.ACCENT);
        }
    }

    /** Sets the value at a share of the travel, rounded to digits that read well in the file. */
    private void drag(Tunable tunable, SliderRange range, double share, int digits) {
        double value = range.value(share);
        boolean whole = tunable.param().kind() == Param.Kind.COUNT;
        value = whole ? Math.rint(value) : tunable.parse(tunable.format(value, digits));
        value = Math.max(tunable.param().min(), Math.min(tunable.param().max(), value));
        if (value != tunable.value()) {
            bench.edit(Edit.set(tunable.key(), tunable.exact(value)), true);
        }
    }

    private void field(Tunable tunable, float width) {
        boolean mine = typing.equals(tunable.key());
        ImString text = mine ? typed : idle;
        if (!mine) {
            text.set(Double.isNaN(tunable.value()) ? "" : Show.symbols(tunable.format(tunable.value(), 5)));
        }
        ImGui.setNextItemWidth(width);
        ImGui.pushFont(gui.font(Face.SMALL));
        ImGui.inputTextWithHint("##value", "not set", text, ImGuiInputTextFlags.AutoSelectAll);
        ImGui.popFont();
        gui.spot("field " + tunable.key());
        if (ImGui.isItemDeactivatedAfterEdit()) {
            enter(tunable, text.get().strip());
        }
        if (ImGui.isItemActive() && !mine) {
            typing = tunable.key();
            typed.set(text.get());
        } else if (mine && !ImGui.isItemActive()) {
            typing = "";
        }
    }

    /** A bare number takes the unit that the field showed; nothing at all takes the key away. */
    private void enter(Tunable tunable, String text) {
        if (!Double.isNaN(tunable.value()) && text.equals(Show.symbols(tunable.format(tunable.value(), 5)))) {
            return;
        }
        if (text.isEmpty()) {
            bench.edit(Edit.remove(tunable.key()), false);
            return;
        }
        boolean bare = Character.isDigit(text.charAt(text.length() - 1)) && text.matches("[-+−.,\\deE ]+");
        String unit = tunable.writtenUnit().equals("1") ? "" : " " + tunable.writtenUnit();
        bench.notices().attempt(() -> {
            double value = tunable.parse(bare ? text + unit : text);
            if (bench.edit(
                    Edit.set(tunable.key(), Format.exact(value, tunable.writtenUnit(), tunable.unit())), false)) {
                bench.notices().dismiss();
            }
        });
    }
}
