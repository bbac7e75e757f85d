package org.pushrod.spark.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.pushrod.core.SceneException;
import org.pushrod.studies.internal.sweep.Runner;
import org.pushrod.studies.internal.sweep.Sweep;
import org.pushrod.studies.internal.trial.InOrder;
import org.pushrod.studies.internal.trial.Outcome;

/**
 * Makes a sweep's runs on Apache Spark, as a stream of small jobs. A run depends on its number alone, so Spark may
 * repeat the tasks of a lost worker anywhere, and the driver still writes each row once and in order.
 */
public final class SparkCluster implements Runner.Cluster {
    private static final int JOBS_AT_ONCE = 3;
    private static final double SECONDS_AHEAD = 6;
    private static final int LARGEST_JOB = 50_000;

    @Override
    public Runner at(String master) {
        SparkConf settings = SparkSettings.of(new SparkConf(), master, System.getenv());
        SparkSettings.checkReachable(master);
        return (sweep, first, sink) -> run(settings, sweep, first, sink);
    }

    private static void run(SparkConf settings, Sweep sweep, long first, Consumer<List<Outcome>> sink) {
        try (JavaSparkContext spark = connect(settings)) {
            Broadcast<Shipment> shipment = spark.broadcast(new Shipment(sweep.parcel()));
            var order = new InOrder(JOBS_AT_ONCE, SECONDS_AHEAD, spark::defaultParallelism, LARGEST_JOB);
            order.run(
                    first,
                    sweep.plan().runs(),
                    (from, count) -> spark.parallelize(
                                    LongStream.range(from, from + count).boxed().toList(),
                                    Math.min(count, spark.defaultParallelism()))
                            .map(run -> shipment.value().sweep().outcome(run))
                            .collectAsync(),
                    sink);
        } catch (IllegalStateException e) {
            throw new Runner.Lost("Spark gave up: " + firstLine(e), e);
        }
    }

    private static JavaSparkContext connect(SparkConf settings) {
        try {
            return start(settings);
        } catch (SparkException | IllegalArgumentException e) {
            throw new SceneException("--spark: " + firstLine(e));
        }
    }

    // Scala declares no checked exceptions, so Java must be told of this one.
    private static JavaSparkContext start(SparkConf settings) throws SparkException {
        return new JavaSparkContext(settings);
    }

    private static String firstLine(Exception e) {
        return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    }
}
