package org.pushrod.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each example of the API page as a user would, without the vector module. Its comments give what it prints. */
class ApiPageTest {
    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void eachExamplePrintsWhatThePageSays(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of(System.getProperty("pushrod.root"), "docs", "api.md"));
        List<String> examples = found("(?s)```java\n(.*?)```", page);
        assertEquals(2, examples.size());
        for (String example : examples) {
            Path source = Files.writeString(folder.resolve("Example.java"), example);
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
                    .redirectErrorStream(true)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertEquals(0, process.waitFor(), printed);
            assertEquals(found("println.*; // (.*)", example), printed.lines().toList());
        }
    }
}
