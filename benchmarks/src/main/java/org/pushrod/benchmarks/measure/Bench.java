package org.pushrod.benchmarks.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.pushrod.benchmarks.figures.Figures;

/** What every section works with: the checkout, the pace, the figures, and a way to start processes. */
public record Bench(Path root, Pace pace, Figures figures) {
    /** As the launcher has them. */
    static final List<String> JVM_FLAGS = List.of("--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC");

    private static final int PATIENCE_SECONDS = 300;

    /** What a process printed, and how long it lived. */
    record Finished(List<String> lines, double seconds) {}

    String scene(String workload) {
        return root.resolve("benchmarks/scenes/" + workload + ".yaml").toString();
    }

    Path scratch() throws IOException {
        return Files.createDirectories(root.resolve("benchmarks/target/scratch"));
    }

    /** The start of a command that runs a class of this module in a new JVM. */
    static List<String> java(Class<?> main, String... flags) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JVM_FLAGS);
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return command;
    }

    /** Runs a command to its end, and throws unless it succeeds. */
    Finished run(List<String> start, List<?> arguments) {
        List<String> command = new ArrayList<>(start);
        arguments.forEach(argument -> command.add(argument.toString()));
        try {
            Path out = scratch().resolve("out.txt");
            Path err = scratch().resolve("err.txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(root.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            long begun = System.nanoTime();
            Process process = builder.start();
            try {
                if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    throw new IllegalStateException(String.join(" ", command) + " did not end");
                }
            } finally {
                process.destroyForcibly();
            }
            double seconds = (System.nanoTime() - begun) * 1e-9;
            if (process.exitValue() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed:\n" + Files.readString(err));
            }
            return new Finished(Files.readAllLines(out), seconds);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
