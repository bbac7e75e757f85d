package org.pushrod.benchmarks.measure;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pushrod.benchmarks.figures.Contender;
import org.pushrod.benchmarks.trial.Runs;

/** One JMH measurement of {@link Runs}, in a JVM of its own. */
final class Jmh {
    /** For one run on one thread: the median time of the iterations, their range over that median, and the bytes. */
    record Warm(double seconds, double spread, double bytes) {}

    private final Pace pace;
    private double warming = 5;
    private final ChainedOptionsBuilder options = new OptionsBuilder();

    Jmh(Bench bench, String workload, Contender contender, double tolerance) {
        pace = bench.pace();
        options.param("scene", bench.scene(workload))
                .param("solver", contender.id())
                .param("tolerance", Double.toString(tolerance))
                .mode(pace == Pace.FULL ? Mode.AverageTime : Mode.SingleShotTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(pace == Pace.FULL ? 1 : 0)
                .warmupIterations(pace.repeats(2) - 1)
                .warmupTime(time(0.2))
                .measurementIterations(pace.repeats(5))
                .measurementTime(time(0.25))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (pace == Pace.ONCE) {
            // JMH's lock keeps two measurements on one machine apart. This is none, and must not fail a build.
            System.setProperty("jmh.ignoreLock", "true");
        }
        flags(List.of());
    }

    private TimeValue time(double seconds) {
        return TimeValue.milliseconds(Math.max(1, Math.round(1000 * pace.seconds(seconds))));
    }

    /** Sets the longest wait for the JIT. */
    Jmh warming(double seconds) {
        warming = seconds;
        return this;
    }

    Jmh flags(List<String> flags) {
        options.jvmArgs(Stream.concat(Bench.JVM_FLAGS.stream(), flags.stream()).toArray(String[]::new));
        return this;
    }

    Jmh threads(int count) {
        options.threads(count);
        return this;
    }

    Warm measure(String method) {
        options.param("warming", Double.toString(pace.seconds(warming)));
        RunResult result;
        try {
            result = new Runner(options.include(Runs.class.getName() + "." + method + "$")
                            .build())
                    .runSingle();
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not measure " + method, e);
        }
        var times = result.getPrimaryResult().getStatistics();
        var bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
        double median = times.getPercentile(50);
        return new Warm(
                median,
                (times.getMax() - times.getMin()) / median,
                bytes == null ? 0 : bytes.getStatistics().getPercentile(50));
    }
}
