package org.pushrod.spark.internal;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;

/** The Javas that a test starts, all on 127.0.0.1. Closing ends each of them and whatever they started. */
final class Processes implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("pushrod.root"));
    static final Path SPARK_HOME = ROOT.resolve("engine/spark/target/lib");
    private static final int PATIENCE_SECONDS = 480;
    // Starting seven Javas is nearly all of the work, so they and their children are set to start quickly.
    private static final String QUICK_START = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dpushrod.vector=off"
            + " -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    private final Path folder;
    private final Set<ProcessHandle> started = ConcurrentHashMap.newKeySet();
    private final Map<String, Process> named = new HashMap<>();
    private final Thread atExit = new Thread(this::endAll);

    Processes(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /** Starts one of Spark's own main classes. Its output goes to NAME.log. */
    Process spark(String name, String mainClass, List<String> arguments) throws IOException {
        var command = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp", SPARK_HOME.resolve("jars") + "/*"));
        command.add("org.apache.spark.deploy." + mainClass);
        command.addAll(arguments);
        return java(name, command, true);
    }

    /** Starts the main jar as the launcher does, with no word on where to listen. */
    Process pushrod(String name, List<String> arguments) throws IOException {
        var command = new ArrayList<>(List.of("--add-modules=jdk.incubator.vector", "-Dpushrod.home=" + ROOT));
        command.addAll(List.of("-XX:+IgnoreUnrecognizedVMOptions", "--sun-misc-unsafe-memory-access=allow"));
        command.addAll(List.of("-Dspark.executor.memory=480m", "-Dspark.local.dir=" + folder));
        // The sweep waits for both workers, so that a quick one cannot finish it alone.
        command.addAll(List.of("-Dspark.cores.max=2", "-Dspark.scheduler.minRegisteredResourcesRatio=1"));
        command.add("-Dspark.scheduler.maxRegisteredResourcesWaitingTime=" + PATIENCE_SECONDS + "s");
        command.addAll(
                List.of("-jar", ROOT.resolve("engine/cli/target/pushrod.jar").toString()));
        command.addAll(arguments);
        return java(name, command, false);
    }

    String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"));
    }

    /** Waits for a process to print something. */
    MatchResult awaitLog(String name, String pattern) throws Exception {
        Callable<Optional<MatchResult>> match =
                () -> Pattern.compile(pattern).matcher(log(name)).results().findFirst();
        await(name, () -> match.call().isPresent());
        return match.call().orElseThrow();
    }

    void await(String name, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        for (int look = 0; !condition.call(); look++) {
            if (System.nanoTime() > deadline || (!named.get(name).isAlive() && !condition.call())) {
                fail("gave up waiting for " + name + ":\n" + log(name));
            }
            if (look % 20 == 0) {
                noteDescendants();
            }
            Thread.sleep(50);
        }
    }

    int exitStatus(String name, Process process) throws Exception {
        await(name, () -> !process.isAlive());
        return process.exitValue();
    }

    /** Ends a process and its children without warning, as a power cut would. */
    void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        endAll();
        Runtime.getRuntime().removeShutdownHook(atExit);
    }

    private void noteDescendants() {
        // Every child of this Java was started here. One whose parent dies can no longer be found, so they are noted.
        ProcessHandle.current().descendants().forEach(started::add);
    }

    private void endAll() {
        noteDescendants();
        started.forEach(ProcessHandle::destroyForcibly);
        ProcessHandle.current().children().forEach(child -> child.onExit().join());
    }

    private Process java(String name, List<String> arguments, boolean daemon) throws IOException {
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of("-Xmx512m", "-Djava.io.tmpdir=" + folder));
        command.addAll(arguments);
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().keySet().removeIf(key -> key.startsWith("SPARK_"));
        builder.environment().put("JAVA_TOOL_OPTIONS", QUICK_START);
        if (daemon) {
            builder.environment().put("SPARK_HOME", SPARK_HOME.toString());
            builder.environment().put("SPARK_SCALA_VERSION", "2.13");
            builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
            builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
        }
        Process process = builder.start();
        started.add(process.toHandle());
        named.put(name, process);
        return process;
    }
}
