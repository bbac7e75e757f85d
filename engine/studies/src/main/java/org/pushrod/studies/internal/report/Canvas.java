package org.pushrod.studies.internal.report;

import java.util.List;
import org.pushrod.core.internal.units.Format;

/** An SVG drawing with two axes and a legend. Colours and dashes come from the page's style sheet, by class. */
final class Canvas {
    static final int WIDTH = 760;
    private static final int LEFT = 78;
    private static final int RIGHT = WIDTH - 24;
    private static final int LEGEND_ROW = 18;
    private static final double LETTER_WIDTH = 6.8;

    /** An entry of the legend: a line if {@code style} starts with "line", else a filled box. */
    record Key(String name, String style) {}

    private final StringBuilder body = new StringBuilder();
    private final Axis xAxis;
    private final Axis yAxis;
    private final int top;
    private final int bottom;

    Canvas(Axis xAxis, Axis yAxis, int plotHeight, List<Key> legend) {
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.top = 10 + drawLegend(legend);
        this.bottom = top + plotHeight;
        drawAxes();
    }

    double x(double value) {
        return LEFT + (RIGHT - LEFT) * xAxis.share(value);
    }

    double y(double value) {
        return bottom - (bottom - top) * yAxis.share(value);
    }

    void path(CharSequence data, String style) {
        body.append("<path class=\"" + style + "\" d=\"" + data + "\"/>\n");
    }

    /** A rectangle between two corners given as values. */
    void box(double x0, double y0, double x1, double y1, String style) {
        body.append(rect(x(x0), y(y1), x(x1) - x(x0), y(y0) - y(y1), style));
    }

    /** Text at a point given in pixels. */
    void label(double x, double y, String anchor, String words) {
        body.append(text(x, y, anchor, words));
    }

    String svg() {
        String frame = rect(LEFT, top, RIGHT - LEFT, bottom - top, "frame");
        return wrap(bottom + 42, yAxis.label() + " against " + xAxis.label(), body + frame);
    }

    private int drawLegend(List<Key> legend) {
        double x = LEFT;
        int y = 12;
        for (Key key : legend) {
            double width = 46 + LETTER_WIDTH * key.name().length();
            if (x > LEFT && x + width > WIDTH) {
                x = LEFT;
                y += LEGEND_ROW;
            }
            if (key.style().startsWith("line")) {
                path("M" + point(x, y) + "h24", key.style());
            } else {
                body.append(rect(x + 12, y - 6, 12, 12, key.style()));
            }
            label(x + 29, y + 4, "start", key.name());
            x += width;
        }
        return legend.isEmpty() ? 0 : y + 2;
    }

    private void drawAxes() {
        for (double tick : xAxis.ticks(10)) {
            path("M" + point(x(tick), top) + "V" + (bottom + 4), "grid");
            label(x(tick), bottom + 17, "middle", Format.number(tick, 9));
        }
        for (double tick : yAxis.ticks(7)) {
            path("M" + point(LEFT - 4, y(tick)) + "H" + RIGHT, "grid");
            label(LEFT - 7, y(tick) + 4, "end", Format.number(tick, 9));
        }
        label((LEFT + RIGHT) / 2.0, bottom + 35, "middle", xAxis.label());
        body.append("<g transform=\"rotate(-90)\">");
        label(-(top + bottom) / 2.0, 14, "middle", yAxis.label());
        body.append("</g>\n");
    }

    static String wrap(int height, String description, CharSequence content) {
        return "<svg viewBox=\"0 0 " + WIDTH + " " + height + "\" role=\"img\" aria-label=\"" + Html.escape(description)
                + "\">\n" + content + "</svg>";
    }

    static String rect(double x, double y, double width, double height, String style) {
        return "<rect class=\"" + style + "\" x=\"" + pixels(x) + "\" y=\"" + pixels(y) + "\" width=\"" + pixels(width)
                + "\" height=\"" + pixels(height) + "\"/>\n";
    }

    static String text(double x, double y, String anchor, String words) {
        return "<text x=\"" + pixels(x) + "\" y=\"" + pixels(y) + "\" text-anchor=\"" + anchor + "\">"
                + Html.escape(words) + "</text>\n";
    }

    static String point(double x, double y) {
        return pixels(x) + " " + pixels(y);
    }

    private static String pixels(double value) {
        return Double.toString(Math.round(value * 10) / 10.0);
    }
}
