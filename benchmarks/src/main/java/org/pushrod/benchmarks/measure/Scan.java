package org.pushrod.benchmarks.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pushrod.benchmarks.figures.Figures;

/** The outcomes of a solver's settings, and the choice among them. */
final class Scan {
    /** One line of a worker. The error is a multiple of the bound. */
    record Point(int variant, double setting, double error, double first, double seconds, long steps, long events) {
        static Point parse(int variant, String line) {
            double[] n = Figures.parse(line);
            return new Point(variant, n[0], n[1], n[2], n[3], (long) n[4], (long) n[5]);
        }

        boolean meets() {
            return error <= 1;
        }
    }

    private final List<List<Point>> ladders = new ArrayList<>();

    /** Adds the points of one variant, tightest first. */
    void add(List<Point> ladder) {
        ladders.add(ladder);
    }

    /** The fastest setting that counts. */
    Optional<Point> best() {
        return counting().min(Comparator.comparingDouble(Point::seconds));
    }

    /** The setting with the fewest steps that counts; of several, the fastest. */
    Optional<Point> fewestSteps() {
        return counting().min(Comparator.comparingLong(Point::steps).thenComparingDouble(Point::seconds));
    }

    /** The settings that meet the bound along with all tighter ones: past a miss, a hit is luck. */
    private Stream<Point> counting() {
        return ladders.stream().flatMap(ladder -> ladder.stream().takeWhile(Point::meets));
    }

    List<Point> ladderOf(Point point) {
        return ladders.stream()
                .filter(ladder -> ladder.contains(point))
                .findFirst()
                .orElseThrow();
    }
}
