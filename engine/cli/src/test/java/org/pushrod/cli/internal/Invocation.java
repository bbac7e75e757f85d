package org.pushrod.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pushrod.core.internal.bind.Node;
import org.pushrod.core.internal.bind.Problems;
import org.pushrod.core.internal.bind.Trees;
import org.pushrod.scene.internal.yaml.YamlReader;

/** What a command printed, and its exit status. */
record Invocation(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("pushrod.root"));
    static final Path ACCEPTANCE = ROOT.resolve("engine/cli/src/test/resources/acceptance");

    /** Runs a command in this process. */
    static Invocation of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    /** The words that start Pushrod as a process of its own, with a heap of 256 MB. */
    static List<String> process(Object... args) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(args).map(String::valueOf).forEach(words::add);
        return words;
    }

    /** Runs a process to its end. Both its streams count as {@code err}. */
    static Invocation await(List<String> words) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Invocation(process.waitFor(), "", output);
    }

    Invocation expect(int wanted, String... texts) {
        assertEquals(wanted, status, out + err);
        for (String text : texts) {
            assertTrue((out + err).contains(text), out + err);
        }
        return this;
    }

    /** The output as a tree: JSON is YAML. */
    Node.Mapping json() {
        return (Node.Mapping) YamlReader.read(out, "output", new Problems());
    }

    String json(String key) {
        return ((Node.Scalar) Trees.get(json(), Trees.path(key))).text();
    }
}
