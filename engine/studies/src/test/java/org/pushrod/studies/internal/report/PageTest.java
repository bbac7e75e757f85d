package org.pushrod.studies.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void textStaysTextWhereverItGoes() {
        String text = "\"><script>$1 & %s</script>";
        double[] edges = {0, 1};
        String html = new Page(text)
                .heading(text)
                .subheading(text)
                .paragraph(text)
                .verdict(false, text)
                .code(text)
                .list(List.of(text))
                .table(List.of(text), List.of(List.of(text)))
                .steps(List.of(new Step(text, "x_{" + text + "}", text, text)))
                .picture(new byte[] {1, 2, 3}, text)
                .figure(
                        new LinePlot(text, text)
                                .series(text, edges, edges)
                                .level(text, 1)
                                .mark(text, 0, 0),
                        text)
                .figure(new Histogram(text, edges, new long[] {1}, new long[] {2}), text)
                .figure(new PassMap(text, edges, text, edges, new double[][] {{0.5}}), text)
                .figure(new Bars(text).bar(text, 1, text), text)
                .html();
        assertFalse(html.contains("<script"));
        assertFalse(html.contains("\">&lt;script"));
        assertTrue(html.contains("<h1>&quot;&gt;&lt;script&gt;$1 &amp; %s&lt;/script&gt;</h1>"));
        assertTrue(html.contains("src=\"data:image/png;base64,AQID\""));
    }

    @Test
    void formulasGetSubscriptsAndSuperscripts() {
        assertEquals("d<sub>r</sub><sup>4</sup> &lt; x<sup>1/4</sup>", Html.formula("d_r^4 < x^{1/4}"));
    }

    @Test
    void thinningKeepsASpikeOfOneSample() {
        double[] x = IntStream.range(0, 200_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[77_777] = 1;
        String svg = new LinePlot("t", "y").series("y", x, y).svg();
        DoubleSummaryStatistics heights = Pattern.compile("L[\\d.]+ ([\\d.]+)")
                .matcher(svg)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .summaryStatistics();
        assertTrue(heights.getCount() < 1000);
        assertEquals(170 / 1.12, heights.getMax() - heights.getMin(), 0.2);
    }

    @Test
    void flatEmptyAndEndlessSeriesStillDraw() {
        double[] x = {0, 1, 2};
        for (double[] y : List.of(x, new double[3], new double[] {5, Double.NaN, Double.POSITIVE_INFINITY})) {
            String svg = new LinePlot("t", "y").series("y", x, y).svg();
            assertFalse(svg.contains("NaN") || svg.contains("E1"), svg);
        }
        assertTrue(new LinePlot("t", "y").svg().contains(">0.5<"));
    }

    @Test
    void ticksAreRound() {
        assertEquals(List.of(0.1, 0.2, 0.3), new Axis("", 0.05, 0.3).ticks(3));
    }
}
