package org.pushrod.viewer.internal.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pushrod.viewer.internal.live.Sweep;
import org.pushrod.viewer.internal.live.Trace;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Canvas;
import org.pushrod.viewer.internal.ui.Gui.Face;
import org.pushrod.viewer.internal.ui.Show;
import org.pushrod.viewer.internal.ui.Theme;
import org.pushrod.viewer.internal.ui.Ticks;
import org.pushrod.viewer.internal.work.Workbench;

/** One signal against time: the run so far, the preview, the ghost and a log. */
final class Plot {
    /** The kinds of line, from the back to the front. They differ in weight and pattern as well as in colour. */
    enum Style {
        GHOST("before", Theme.DIM, 1.2),
        PREVIEW("preview", Theme.rgb(0xA9D3FF), 1),
        RUN("run", Theme.ACCENT, 2.2),
        LOG("log", Theme.MEASURED, 1.2);

        final String word;
        final int colour;
        final double thickness;

        Style(String word, int colour, double thickness) {
            this.word = word;
            this.colour = colour;
            this.thickness = thickness;
        }

        void draw(Canvas canvas, List<float[]> points) {
            float dash = canvas.px(this == GHOST ? 5 : 2);
            boolean solid = this == PREVIEW || this == RUN;
            for (int i = 1; i < points.size(); i++) {
                float[] a = points.get(i - 1);
                float[] b = points.get(i);
                if (solid || b[0] - a[0] < 1) {
                    canvas.line(a[0], a[1], b[0], b[1], colour, thickness);
                    continue;
                }
                // Dashes are counted along x, so that they keep their rhythm over many short pieces.
                float period = dash + canvas.px(this == GHOST ? 3 : 1.5);
                float slope = (b[1] - a[1]) / (b[0] - a[0]);
                for (float x = period * (float) Math.floor(a[0] / period); x < b[0]; x += period) {
                    float x0 = Math.max(x, a[0]);
                    float x1 = Math.min(x + (Math.abs(slope) > 4 ? period : dash), b[0]);
                    if (x1 > x0) {
                        canvas.line(x0, a[1] + slope * (x0 - a[0]), x1, a[1] + slope * (x1 - a[0]), colour, thickness);
                    }
                }
            }
        }
    }

    private record Line(Style style, Trace trace, int index, double until) {}

    private final Workbench bench;
    private final String signal;
    private final List<Line> lines = new ArrayList<>();

    Plot(Workbench bench, String signal) {
        this.bench = bench;
        this.signal = signal;
        double to = bench.plots().to();
        add(Style.GHOST, bench.previews().ghost().map(Sweep::trace), to);
        add(Style.PREVIEW, bench.previews().preview().map(Sweep::trace), to);
        add(
                Style.RUN,
                bench.previews().actual().map(Sweep::trace),
                Math.min(to, bench.status().time()));
        add(
                Style.LOG,
                bench.log().flatMap(log -> log.trace(signal, bench.plots().from(), to)),
                to);
    }

    private void add(Style style, Optional<Trace> trace, double until) {
        trace.filter(t -> t.indexOf(signal) >= 0)
                .ifPresent(t -> lines.add(new Line(style, t, t.indexOf(signal), until)));
    }

    /** The value of a kind of line at a time; NaN if it has none there. */
    double at(Style style, double time) {
        for (Line line : lines) {
            int bin = line.trace().binAt(time);
            if (line.style() == style && bin >= 0 && bin < line.trace().size() && time <= line.until()) {
                return line.trace().last(line.index(), bin);
            }
        }
        return Double.NaN;
    }

    void draw(Canvas canvas, Box box, Curves.Scale across, Ticks times) {
        Curves.Scale upward = range(box.inset(0, canvas.px(17), 0, canvas.px(4)), across);
        canvas.fill(box, Theme.BAR, 0);
        for (Ticks.Tick tick : times.ticks()) {
            float x = Math.round(across.pixel(tick.value()));
            canvas.fill(Box.sized(x, box.top(), 1, box.height()), Theme.rgb(0x222730), 0);
        }
        Ticks ticks = Ticks.of(
                upward.low(),
                upward.high(),
                bench.plots().unit(signal),
                (upward.lowPixel() - upward.highPixel()) / canvas.px(12));
        for (Ticks.Tick tick : ticks.ticks()) {
            float y = Math.round(upward.pixel(tick.value()));
            canvas.fill(
                    Box.sized(box.left(), y, box.width(), 1), tick.value() == 0 ? Theme.LINE : Theme.rgb(0x222730), 0);
            canvas.aligned(Face.SMALL, box.left() - canvas.px(5), y - canvas.px(8), 1, Theme.DIM, tick.text());
        }
        canvas.clip(box);
        for (Line line : lines) {
            line.style()
                    .draw(canvas, Curves.of(line.trace(), line.index(), across.low(), line.until(), across, upward));
        }
        float x = canvas.text(Face.SMALL, box.left() + canvas.px(5), box.top() + canvas.px(1), Theme.TEXT, signal);
        canvas.text(
                Face.SMALL,
                x,
                box.top() + canvas.px(1),
                Theme.DIM,
                ticks.unit().isEmpty() ? "" : " [" + ticks.unit() + "]");
        String now = Show.live(bench.status().frame().get(signal), bench.plots().unit(signal));
        canvas.aligned(Face.SMALL, box.right() - canvas.px(5), box.top() + canvas.px(1), 1, Theme.ACCENT, now);
        canvas.unclip();
    }

    private Curves.Scale range(Box box, Curves.Scale across) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Line line : lines) {
            Trace trace = line.trace();
            int last = Math.min(trace.size() - 1, trace.binAt(line.until()));
            for (int bin = Math.max(0, trace.binAt(across.low())); bin <= last; bin++) {
                if (Double.isFinite(trace.low(line.index(), bin) + trace.high(line.index(), bin))) {
                    low = Math.min(low, trace.low(line.index(), bin));
                    high = Math.max(high, trace.high(line.index(), bin));
                }
            }
        }
        if (low > high) {
            low = 0;
            high = 0;
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        double pad = high - low > 1e-5 * size ? 0.02 * (high - low) : size > 0 ? 0.1 * size : 1;
        return new Curves.Scale(low - pad, high + pad, box.bottom(), box.top());
    }
}
