package org.pushrod.viewer.internal.panels;

import java.util.List;
import org.pushrod.viewer.internal.drive.PowerFlow;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Canvas;
import org.pushrod.viewer.internal.ui.Gui;
import org.pushrod.viewer.internal.ui.Gui.Face;
import org.pushrod.viewer.internal.ui.Show;
import org.pushrod.viewer.internal.ui.Theme;
import org.pushrod.viewer.internal.ui.Widgets;
import org.pushrod.viewer.internal.work.Workbench;

/** Power from the supply down to the load. Each bar is what a part passes on; the hatched end is what it keeps. */
final class PowerPanel {
    private PowerPanel() {}

    static void draw(Gui gui, Workbench bench) {
        Canvas canvas = new Canvas(gui);
        List<PowerFlow.Stage> stages =
                PowerFlow.of(bench.drive(), bench.status().frame());
        double most = stages.stream()
                .mapToDouble(s -> Math.max(Math.abs(s.in()), Math.abs(s.out())))
                .max()
                .orElse(0);
        float pitch = Math.max(
                canvas.px(17),
                Math.min(canvas.px(30), (Box.available().height() - canvas.px(22)) / Math.max(1, stages.size())));
        Box all = Widgets.strip(pitch * stages.size() + canvas.px(20));
        float left = all.left() + canvas.px(62);
        float right = all.right() - canvas.px(68);
        for (int i = 0; i < stages.size() && i < 200; i++) {
            PowerFlow.Stage stage = stages.get(i);
            float top = all.top() + i * pitch;
            float y = top + (pitch - canvas.px(3) - canvas.height(Face.SMALL)) / 2;
            Box bar = new Box(left, top, right, top + pitch - canvas.px(3));
            double passed = stage.in() * stage.out() > 0 ? Math.min(Math.abs(stage.in()), Math.abs(stage.out())) : 0;
            double whole = Math.max(Math.abs(stage.in()), Math.abs(stage.out()));
            canvas.text(Face.SMALL, all.left(), y, Theme.TEXT, canvas.fit(Face.SMALL, stage.name(), canvas.px(58)));
            canvas.fill(bar, Theme.BAR, 0);
            if (most > 1e-9) {
                float split = bar.x(passed / most);
                canvas.fill(new Box(left, top, split, bar.bottom()), Theme.CHOSEN, 0);
                canvas.hatch(new Box(split, top, bar.x(whole / most), bar.bottom()), Theme.SLIPPING);
                if (split - left > canvas.px(16)) {
                    canvas.text(Face.SMALL, left + canvas.px(3), y, Theme.WHITE, stage.out() > 0 ? "↓" : "↑");
                }
            }
            canvas.aligned(Face.SMALL, all.right(), y, 1, Theme.TEXT, Show.live(stage.out(), "W"));
        }
        float y = all.bottom() - canvas.px(16);
        canvas.fill(Box.sized(all.left(), y + canvas.px(2), canvas.px(14), canvas.px(11)), Theme.CHOSEN, 0);
        float x = canvas.text(Face.SMALL, all.left() + canvas.px(19), y, Theme.DIM, "passed on") + canvas.px(12);
        canvas.hatch(Box.sized(x, y + canvas.px(2), canvas.px(14), canvas.px(11)), Theme.SLIPPING);
        canvas.text(Face.SMALL, x + canvas.px(19), y, Theme.DIM, "lost or stored");
    }
}
