package org.pushrod.viewer.internal.panels;

import imgui.ImGui;
import imgui.type.ImString;
import java.util.List;
import java.util.Locale;
import org.pushrod.core.Signal;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Canvas;
import org.pushrod.viewer.internal.ui.Gui;
import org.pushrod.viewer.internal.ui.Gui.Face;
import org.pushrod.viewer.internal.ui.Show;
import org.pushrod.viewer.internal.ui.Theme;
import org.pushrod.viewer.internal.ui.Ticks;
import org.pushrod.viewer.internal.ui.Widgets;
import org.pushrod.viewer.internal.work.Plots;
import org.pushrod.viewer.internal.work.Workbench;

/** The plots, stacked on one time axis, with two cursors: the mouse, and one that a click pins. */
final class PlotsPanel {
    private final Gui gui;
    private final Workbench bench;
    private final ImString filter = new ImString(60);
    private double pinned = Double.NaN;
    private String clicked = "";
    private boolean dragged;

    PlotsPanel(Gui gui, Workbench bench) {
        this.gui = gui;
        this.bench = bench;
    }

    void draw() {
        Canvas canvas = new Canvas(gui);
        Plots window = bench.plots();
        List<String> signals = window.signals();
        Box all = Box.available();
        Box area = all.inset(canvas.px(40), 0, 0, canvas.px(38));
        if (area.height() < 8 || area.width() < 8) {
            return;
        }
        Curves.Scale across = new Curves.Scale(window.from(), window.to(), area.left(), area.right());
        Ticks times = Ticks.of(window.from(), window.to(), "s", area.width() / canvas.px(64));
        List<Plot> plots =
                signals.stream().map(signal -> new Plot(bench, signal)).toList();
        for (int i = 0; i < plots.size(); i++) {
            Box box = new Box(
                    area.left(),
                    area.y((double) i / plots.size()),
                    area.right(),
                    area.y((i + 1.0) / plots.size()) - canvas.px(3));
            plots.get(i).draw(canvas, box, across, times);
        }
        for (Ticks.Tick tick : times.ticks()) {
            float x = across.pixel(tick.value());
            double share = x > area.right() - canvas.px(24) ? 1 : 0.5;
            canvas.aligned(Face.SMALL, x, area.bottom(), share, Theme.DIM, tick.text() + " " + times.unit());
        }
        canvas.clip(area);
        float now = across.pixel(bench.status().time());
        canvas.line(now, area.top(), now, area.bottom(), Theme.WHITE, 1);
        if (!Double.isNaN(pinned)) {
            canvas.dashed(across.pixel(pinned), area.top(), across.pixel(pinned), area.bottom(), Theme.SLIPPING, 1);
        }
        canvas.unclip();

        ImGui.setCursorScreenPos(area.left(), area.top());
        ImGui.invisibleButton("plots", area.width(), area.height());
        gui.spot("plots");
        if (ImGui.isItemHovered() && !plots.isEmpty()) {
            canvas.line(ImGui.getMousePosX(), area.top(), ImGui.getMousePosX(), area.bottom(), Theme.DIM, 1);
            readCursor(plots, signals, across.value(ImGui.getMousePosX()));
            if (ImGui.isMouseClicked(1)) {
                int row = (int) ((ImGui.getMousePosY() - area.top()) / area.height() * plots.size());
                clicked = signals.get(Math.max(0, Math.min(plots.size() - 1, row)));
                ImGui.openPopup("plot");
            }
        }
        steer(across);
        menu();
        ImGui.setCursorScreenPos(area.left(), all.bottom() - canvas.px(18));
        footer(canvas, all);
    }

    private void steer(Curves.Scale across) {
        Plots window = bench.plots();
        double time = across.value(ImGui.getMousePosX());
        dragged = !ImGui.isItemActivated() && (dragged || ImGui.isMouseDragging(0));
        if (ImGui.isItemHovered() && ImGui.getIO().getMouseWheel() != 0) {
            double factor = Math.pow(0.75, ImGui.getIO().getMouseWheel());
            double end = bench.end();
            double width = Math.min(end, factor * (window.to() - window.from()));
            double start = Math.max(0, Math.min(end - width, time - factor * (time - window.from())));
            window.show(start, start + width);
        } else if (ImGui.isItemActive() && dragged) {
            double shift = across.value(ImGui.getMousePosX() - ImGui.getIO().getMouseDeltaX()) - time;
            if (shift != 0) {
                window.show(window.from() + shift, window.to() + shift);
            }
        } else if (ImGui.isItemDeactivated() && !dragged) {
            pinned = Math.abs(across.pixel(pinned) - ImGui.getMousePosX()) < 5 * gui.scale() ? Double.NaN : time;
        }
    }

    private void readCursor(List<Plot> plots, List<String> signals, double time) {
        double resolution = (bench.plots().to() - bench.plots().from()) / 1000;
        StringBuilder text = new StringBuilder(Show.time(time, resolution));
        if (!Double.isNaN(pinned)) {
            text.append("   Δ ").append(Show.live(time - pinned, "s"));
        }
        for (int i = 0; i < plots.size(); i++) {
            String unit = bench.plots().unit(signals.get(i));
            Plot plot = plots.get(i);
            Plot.Style main = Double.isNaN(plot.at(Plot.Style.RUN, time)) ? Plot.Style.PREVIEW : Plot.Style.RUN;
            text.append('\n').append(signals.get(i)).append("  ").append(Show.live(plot.at(main, time), unit));
            if (!Double.isNaN(pinned)) {
                double there = plot.at(
                        Double.isNaN(plot.at(Plot.Style.RUN, pinned)) ? Plot.Style.PREVIEW : Plot.Style.RUN, pinned);
                text.append("   Δ ").append(Show.live(plot.at(main, time) - there, unit.equals("degC") ? "K" : unit));
            }
            for (Plot.Style other : List.of(Plot.Style.GHOST, Plot.Style.LOG)) {
                if (!Double.isNaN(plot.at(other, time))) {
                    text.append("   ").append(other.word).append(' ').append(Show.live(plot.at(other, time), unit));
                }
            }
        }
        Widgets.tooltip(text.toString());
    }

    private void menu() {
        if (!ImGui.beginPopup("plot")) {
            return;
        }
        Widgets.text(Theme.DIM, clicked);
        if (ImGui.menuItem("Remove this plot") && bench.plots().signals().contains(clicked)) {
            bench.plots().toggle(clicked);
        }
        if (ImGui.menuItem("Forget the ghost")) {
            bench.clearGhost();
        }
        String unit = bench.plots().unit(clicked);
        bench.log().ifPresent(log -> {
            ImGui.separator();
            for (String column : log.columnsFor(unit)) {
                boolean laid = column.equals(log.column(clicked));
                if (Widgets.row(gui, column, laid, column, "log")) {
                    bench.notices().attempt(() -> log.lay(clicked, unit, laid ? "" : column));
                }
            }
        });
        ImGui.endPopup();
    }

    private void footer(Canvas canvas, Box all) {
        ImGui.pushFont(gui.font(Face.SMALL));
        if (ImGui.smallButton("Signals")) {
            ImGui.openPopup("signals");
        }
        gui.spot("Signals");
        ImGui.sameLine();
        if (ImGui.smallButton("Whole run")) {
            bench.plots().showAll(bench.status().furthest());
        }
        ImGui.popFont();
        Widgets.hint("Scroll on the plots to zoom, drag to pan, click to pin a cursor.");
        float x = all.right();
        float y = ImGui.getItemRectMinY();
        for (Plot.Style style : List.of(Plot.Style.LOG, Plot.Style.GHOST, Plot.Style.PREVIEW, Plot.Style.RUN)) {
            boolean absent = (style == Plot.Style.LOG && bench.log().isEmpty())
                    || (style == Plot.Style.GHOST && bench.previews().ghost().isEmpty());
            if (!absent && x - canvas.px(80) > ImGui.getItemRectMaxX()) {
                canvas.aligned(Face.SMALL, x, y, 1, Theme.DIM, style.word);
                x -= canvas.width(Face.SMALL, style.word) + canvas.px(5);
                style.draw(canvas, List.of(new float[] {x - canvas.px(20), y + canvas.px(7)}, new float[] {
                    x, y + canvas.px(7)
                }));
                x -= canvas.px(32);
            }
        }
        chooser(canvas);
    }

    private void chooser(Canvas canvas) {
        ImGui.setNextWindowSize(canvas.px(300), canvas.px(340));
        if (!ImGui.beginPopup("signals")) {
            return;
        }
        if (ImGui.isWindowAppearing()) {
            ImGui.setKeyboardFocusHere();
        }
        ImGui.setNextItemWidth(-1);
        ImGui.inputTextWithHint("##filter", "Search", filter);
        ImGui.beginChild("list");
        List<String> plotted = bench.plots().signals();
        for (Signal signal : bench.document().scene().signals()) {
            boolean shown = plotted.contains(signal.name());
            if (signal.name().toLowerCase(Locale.ROOT).contains(filter.get().toLowerCase(Locale.ROOT))
                    && Widgets.row(gui, signal.name(), shown, signal.name(), shown ? "✓" : "")) {
                bench.plots().toggle(signal.name());
            }
        }
        ImGui.endChild();
        ImGui.endPopup();
    }
}
