package org.pushrod.studies.internal.report;

import java.util.List;

/** The share of runs that passed in each cell of a grid over two parameters. */
public final class PassMap implements Chart {
    private static final List<Canvas.Key> LEGEND = List.of(
            new Canvas.Key("all passed", "passed"),
            new Canvas.Key("some passed (% shown)", "mixed"),
            new Canvas.Key("all failed (×)", "failed"));

    private final String xLabel;
    private final double[] xEdges;
    private final String yLabel;
    private final double[] yEdges;
    private final double[][] share;

    /** Takes rising cell edges, and {@code share[x][y]} from 0 to 1, or NaN for a cell with no run. */
    public PassMap(String xLabel, double[] xEdges, String yLabel, double[] yEdges, double[][] share) {
        if (share.length != xEdges.length - 1 || (share.length > 0 && share[0].length != yEdges.length - 1)) {
            throw new IllegalArgumentException("each axis needs one edge more than it has cells");
        }
        this.xLabel = xLabel;
        this.xEdges = xEdges.clone();
        this.yLabel = yLabel;
        this.yEdges = yEdges.clone();
        this.share = share.clone();
    }

    @Override
    public String svg() {
        Canvas canvas = new Canvas(
                Axis.tight(xLabel, xEdges[0], xEdges[xEdges.length - 1]),
                Axis.tight(yLabel, yEdges[0], yEdges[yEdges.length - 1]),
                340,
                LEGEND);
        for (int i = 0; i < share.length; i++) {
            for (int j = 0; j < share[i].length; j++) {
                if (!Double.isNaN(share[i][j])) {
                    drawCell(canvas, i, j);
                }
            }
        }
        return canvas.svg();
    }

    private void drawCell(Canvas canvas, int i, int j) {
        double passed = share[i][j];
        String style = passed >= 1 ? "passed" : passed <= 0 ? "failed" : "mixed";
        canvas.box(xEdges[i], yEdges[j], xEdges[i + 1], yEdges[j + 1], style);
        double width = canvas.x(xEdges[i + 1]) - canvas.x(xEdges[i]);
        double height = canvas.y(yEdges[j]) - canvas.y(yEdges[j + 1]);
        if (passed < 1 && width >= 16 && height >= 11) {
            String mark = passed <= 0 ? "×" : Long.toString(Math.max(1, Math.min(99, Math.round(100 * passed))));
            canvas.label(canvas.x(xEdges[i]) + width / 2, canvas.y(yEdges[j]) - height / 2 + 4, "middle", mark);
        }
    }
}
