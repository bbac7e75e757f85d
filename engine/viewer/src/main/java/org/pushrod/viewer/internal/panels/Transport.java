package org.pushrod.viewer.internal.panels;

import imgui.ImGui;
import imgui.flag.ImGuiSliderFlags;
import java.util.ArrayList;
import java.util.List;
import org.pushrod.core.Event;
import org.pushrod.core.internal.units.Format;
import org.pushrod.viewer.internal.drive.Rattle;
import org.pushrod.viewer.internal.live.Runner;
import org.pushrod.viewer.internal.live.Script;
import org.pushrod.viewer.internal.live.Status;
import org.pushrod.viewer.internal.live.Sweep;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Canvas;
import org.pushrod.viewer.internal.ui.Gui;
import org.pushrod.viewer.internal.ui.Gui.Face;
import org.pushrod.viewer.internal.ui.Show;
import org.pushrod.viewer.internal.ui.Theme;
import org.pushrod.viewer.internal.ui.Widgets;
import org.pushrod.viewer.internal.work.Workbench;

/** The bar at the foot of the window: play and step, the timeline with its marks, and the speed. */
final class Transport {
    private static final double[] SPEEDS = {
        0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 1000, Double.POSITIVE_INFINITY
    };

    private final Gui gui;
    private final Workbench bench;
    private double scrubbed = Double.NaN;

    Transport(Gui gui, Workbench bench) {
        this.gui = gui;
        this.bench = bench;
    }

    void draw() {
        Canvas canvas = new Canvas(gui);
        Runner runner = bench.runner();
        if (button(canvas, "↺", "Restart", "Start again from time 0 (Home)")) {
            bench.restart();
        }
        if (button(canvas, "⇤", "Previous event", "The previous event (←)")) {
            bench.stepEvent(false);
        }
        if (button(canvas, runner.playing() ? "" : "▶", "Play", "Play or pause (Space)")) {
            runner.play(!runner.playing());
        }
        if (button(canvas, "⇥", "Next event", "The next event (→)")) {
            bench.stepEvent(true);
        }
        ImGui.dummy(canvas.px(92), ImGui.getFrameHeight());
        double resolution =
                Math.min(bench.status().history().script().grid(), runner.playing() ? runner.speed() / 100 : 1e-4);
        Box clock = Box.ofItem();
        String time = Show.time(bench.status().time(), Math.max(resolution, bench.end() * 1e-7));
        canvas.aligned(Face.BOLD, clock.right() - canvas.px(4), clock.top() + canvas.px(4), 1, Theme.TEXT, time);
        ImGui.sameLine();
        timeline(canvas, Math.max(canvas.px(40), ImGui.getContentRegionAvailX() - canvas.px(226)));
        ImGui.sameLine();
        speed(canvas, runner);
        ImGui.sameLine();
        switch (runner.atEnd()) {
            case REPEAT -> atEnd("Repeat", Runner.AtEnd.STOP);
            case STOP -> atEnd("Stop", Runner.AtEnd.RUN_ON);
            case RUN_ON -> atEnd("Run on", Runner.AtEnd.REPEAT);
        }
        gui.spot("At the end");
        Widgets.hint("What happens at the end of the scene: repeat, stop, or run on");
    }

    private void atEnd(String label, Runner.AtEnd next) {
        if (ImGui.button(label + "###end", -1, 0)) {
            bench.runner().atEnd(next);
        }
    }

    /** With no symbol, it shows the two bars of a pause. */
    private boolean button(Canvas canvas, String symbol, String name, String hint) {
        boolean pressed = ImGui.button(symbol + "###" + name, canvas.px(name.equals("Play") ? 42 : 30), 0);
        gui.spot(name);
        Box box = Box.ofItem();
        for (int bar = 0; bar < 2 && symbol.isEmpty(); bar++) {
            canvas.fill(
                    Box.sized(
                            box.x(0.5) + canvas.px(6 * bar - 5), box.top() + canvas.px(6), canvas.px(4), canvas.px(12)),
                    Theme.TEXT,
                    0);
        }
        Widgets.hint(hint);
        ImGui.sameLine(0, canvas.px(3));
        return pressed;
    }

    private void speed(Canvas canvas, Runner runner) {
        int step = 0;
        while (step < SPEEDS.length - 1 && SPEEDS[step] < runner.speed()) {
            step++;
        }
        float[] chosen = {step};
        String text = Double.isInfinite(runner.speed()) ? "fastest" : "speed " + Format.number(runner.speed(), 3) + "×";
        ImGui.setNextItemWidth(canvas.px(140));
        if (ImGui.sliderFloat(
                "##speed",
                chosen,
                0,
                SPEEDS.length - 1,
                text,
                ImGuiSliderFlags.NoInput | ImGuiSliderFlags.NoRoundToFormat)) {
            runner.speed(SPEEDS[Math.round(chosen[0])]);
        }
        gui.spot("Speed");
    }

    private void timeline(Canvas canvas, float width) {
        Status status = bench.status();
        ImGui.invisibleButton("timeline", width, ImGui.getFrameHeight());
        gui.spot("timeline");
        Box box = Box.ofItem().inset(canvas.px(7), 0, canvas.px(7), 0);
        Curves.Scale scale = new Curves.Scale(0, bench.end(), box.left(), box.right());
        double pointed = Math.max(0, Math.min(bench.end(), scale.value(ImGui.getMousePosX())));
        if (ImGui.isItemActive() && (ImGui.isItemActivated() || pointed != scrubbed)) {
            scrubbed = pointed;
            bench.runner().play(false);
            bench.runner().seek(pointed);
        }
        float y = box.top() + canvas.px(16);
        float now = scale.pixel(status.time());
        canvas.fill(new Box(box.left(), y - canvas.px(2), box.right(), y + canvas.px(2)), Theme.HOVER, 2);
        canvas.fill(
                new Box(scale.pixel(status.history().start()), y - canvas.px(2), now, y + canvas.px(2)),
                Theme.ACCENT,
                2);
        List<String> near = new ArrayList<>();
        float last = Float.NaN;
        for (Event event : marks()) {
            float x = scale.pixel(event.time());
            if (Rattle.hides(event, bench.selected())) {
                continue;
            }
            boolean mine = event.part().equals(bench.selected());
            if (mine || !(x - last < 2)) {
                canvas.fill(
                        Box.sized(
                                Math.round(x) - 1f,
                                box.top() + canvas.px(mine ? 1 : 6),
                                canvas.px(2),
                                canvas.px(mine ? 11 : 6)),
                        mine ? Theme.SLIPPING : Theme.DIM,
                        0);
                last = x;
            }
            if (Math.abs(x - ImGui.getMousePosX()) < canvas.px(4) && near.size() < 8) {
                near.add(RunPanels.words(event));
            }
        }
        for (Script.Change change : status.history().script().changes()) {
            canvas.head(scale.pixel(change.time()), y + canvas.px(3), 0, -1, canvas.px(6), Theme.MEASURED);
        }
        canvas.dot(now, y, 6, Theme.WHITE);
        Widgets.hint(near.isEmpty() ? Show.time(pointed, bench.end() / 1000) : String.join("\n", near));
    }

    /** The events so far, then those that are to come. */
    private List<Event> marks() {
        List<Event> marks = new ArrayList<>(bench.status().events());
        bench.previews()
                .actual()
                .flatMap(Sweep::outcome)
                .ifPresent(outcome -> outcome.events().stream()
                        .filter(event -> event.time() > bench.status().time() && event.time() <= bench.end())
                        .forEach(marks::add));
        return marks;
    }
}
