package org.pushrod.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.pushrod.core.SceneException;

/** Repeats a command in a second Java that has Spark on its class path, since the main jar has none. */
final class SparkLaunch {
    private static final String CHILD = "pushrod.spark.child";
    // What Spark's own launcher opens, as far as its core needs it.
    private static final List<String> OPENED =
            List.of("java.lang", "java.lang.invoke", "java.net", "java.nio", "java.util", "sun.nio.ch");

    private SparkLaunch() {}

    /** Gives the second Java's exit status. */
    static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Dlog4j2.configurationFile=classpath:org/pushrod/spark/log4j2.properties");
        // The launcher gives some flags that only newer Javas know.
        command.add("-XX:+IgnoreUnrecognizedVMOptions");
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-D") || flag.startsWith("-Xmx") || flag.startsWith("--"))
                .forEach(command::add);
        OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        command.addAll(List.of("-D" + CHILD + "=true", "-cp", classPath(), Main.class.getName()));
        command.addAll(arguments);
        try {
            Process child = new ProcessBuilder(command).start();
            try {
                var errors = CompletableFuture.runAsync(() -> copy(child.getErrorStream(), err));
                copy(child.getInputStream(), out);
                errors.join();
                return child.waitFor();
            } finally {
                child.destroy();
            }
        } catch (IOException e) {
            throw new SceneException("--spark: cannot start Java: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Exit.STOPPED;
        }
    }

    /** In the second Java: ends it when the first is killed, which closes its standard input. */
    static void endWithParent() {
        if (Boolean.getBoolean(CHILD)) {
            var watcher = new Thread(() -> {
                copy(System.in, new PrintWriter(Writer.nullWriter()));
                System.exit(Exit.STOPPED);
            });
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    private static String classPath() {
        Path home = Path.of(System.getProperty("pushrod.home", "."));
        Path jar = Stream.of("engine/spark/target", "lib")
                .map(folder -> home.resolve(folder).resolve("pushrod-spark.jar"))
                .filter(path -> Files.isRegularFile(path) && !Boolean.getBoolean(CHILD))
                .findFirst()
                .orElseThrow(() -> new SceneException("--spark: pushrod-spark.jar is missing; ./pushrod builds it in a"
                        + " checkout, and an unpacked archive needs it copied into lib"));
        String installed = System.getenv("SPARK_HOME");
        Path spark = installed == null || installed.isEmpty() ? jar.resolveSibling("lib") : Path.of(installed);
        if (!Files.isDirectory(spark.resolve("jars"))) {
            throw new SceneException("--spark: " + spark + " has no folder jars; set SPARK_HOME to a Spark 4");
        }
        return jar + File.pathSeparator + spark.resolve("jars") + File.separator + "*";
    }

    private static void copy(InputStream from, PrintWriter to) {
        var reader = new InputStreamReader(from, StandardCharsets.UTF_8);
        char[] buffer = new char[4096];
        try {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                to.write(buffer, 0, count);
                to.flush();
            }
        } catch (IOException e) {
            to.println("the link to Spark's Java broke: " + e.getMessage());
        }
    }
}
