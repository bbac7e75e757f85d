package org.pushrod.studies.internal.sizing.conveyor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pushrod.studies.internal.sizing.design.Template;

/** Shares a total ratio among stages: standard ratios in the reducer, and the rest in the open stages. */
final class RatioSplit {
    /** The R20 series. */
    private static final double[] STANDARD = {
        1, 1.12, 1.25, 1.4, 1.6, 1.8, 2, 2.24, 2.5, 2.8, 3.15, 3.55, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9, 10, 11.2, 12.5, 14,
        16, 18, 20, 22.4, 25, 28, 31.5, 35.5, 40, 45, 50, 56, 63, 71, 80
    };

    private static final MathContext THREE_DIGITS = new MathContext(3);

    private final List<Stage> stages;
    private final int[] closed;
    private final int[] open;
    private final double[] ideal;
    private final double[] ratios;
    private String rule = "Each stage takes the same place in its usual range.";

    RatioSplit(List<Stage> stages, double total, String layout) {
        this.stages = stages;
        this.closed = IntStream.range(0, stages.size())
                .filter(i -> stages.get(i).closed())
                .toArray();
        this.open = IntStream.range(0, stages.size())
                .filter(i -> !stages.get(i).closed())
                .toArray();
        this.ideal = new double[stages.size()];
        share(IntStream.range(0, stages.size()).toArray(), total, ideal);
        splitReducer(layout);
        this.ratios = ideal.clone();
        roundReducer();
        share(open, total / product(closed, ratios), ratios);
        for (int i : open) {
            ratios[i] = BigDecimal.valueOf(ratios[i]).round(THREE_DIGITS).doubleValue();
        }
    }

    double[] ratios() {
        return ratios.clone();
    }

    /** The ratio of a stage before it is rounded. */
    double ideal(int stage) {
        return ideal[stage];
    }

    String rule() {
        return rule;
    }

    /** Gives some stages the same place in their ranges, such that their product comes nearest to a ratio. */
    private void share(int[] among, double ratio, double[] into) {
        double low = -4;
        double high = 5;
        for (int halving = 0; halving < 40; halving++) {
            double place = (low + high) / 2;
            for (int i : among) {
                into[i] = stages.get(i).at(place);
            }
            if (product(among, into) < ratio) {
                low = place;
            } else {
                high = place;
            }
        }
    }

    /** Applies the rule for this kind of reducer, if there is one and it keeps each stage within its limits. */
    private void splitReducer(String layout) {
        double u = product(closed, ideal);
        String kind =
                Arrays.stream(closed).mapToObj(i -> stages.get(i).family()).collect(Collectors.joining(" "));
        double[] first = leadingRatios(kind.equals("spur spur") ? layout : kind, u);
        if (first.length == 0) {
            return;
        }
        double[] split = Arrays.copyOf(first, closed.length);
        split[first.length] = u / Arrays.stream(first).reduce(1, (a, b) -> a * b);
        for (int k = 0; k < closed.length; k++) {
            if (split[k] < stages.get(closed[k]).least()
                    || split[k] > stages.get(closed[k]).limit()) {
                return;
            }
        }
        for (int k = 0; k < closed.length; k++) {
            ideal[closed[k]] = split[k];
        }
        rule = Template.fill("The reducer takes <>, split by the rule for a <> reducer.", u, kind.replace(' ', '-'));
    }

    /** The ratios of all stages of a reducer but the last, for a reducer's ratio u; none where there is no rule. */
    private static double[] leadingRatios(String kind, double u) {
        return switch (kind) {
            case "expanded" -> new double[] {Math.pow(u, 0.54)};
            case "coaxial" -> new double[] {Math.sqrt(u) / 0.9};
            case "internal" -> new double[] {2 * Math.cbrt(u)};
            case "spur spur spur" -> new double[] {Math.pow(u, 0.4), Math.pow(u, 0.33)};
            case "bevel spur" -> new double[] {Math.min(4.5, Math.cbrt(u) / 0.63)};
            case "bevel spur spur" -> new double[] {Math.pow(u, 0.4) / 1.75, 1.4 * Math.pow(u, 0.3)};
            case "spur worm" -> new double[] {Math.max(1.6, Math.min(2.5, u / 31.5))};
            case "worm spur" -> new double[] {u / (u <= 150 ? 4 : 6.3)};
            default -> new double[0];
        };
    }

    /** Takes the nearest standard ratios. The last stage makes up for the rounding of those before it. */
    private void roundReducer() {
        double left = product(closed, ideal);
        for (int k = 0; k < closed.length; k++) {
            int i = closed[k];
            ratios[i] = standard(stages.get(i), k == closed.length - 1 ? left : ideal[i]);
            left /= ratios[i];
        }
    }

    private static double standard(Stage stage, double wanted) {
        return Arrays.stream(STANDARD)
                .filter(ratio -> ratio >= stage.least() && ratio <= stage.limit())
                .boxed()
                .min(Comparator.comparingDouble(ratio -> Math.abs(Math.log(ratio / wanted))))
                .orElse(wanted);
    }

    private static double product(int[] among, double[] values) {
        double product = 1;
        for (int i : among) {
            product *= values[i];
        }
        return product;
    }
}
