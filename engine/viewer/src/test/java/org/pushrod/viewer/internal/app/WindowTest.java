package org.pushrod.viewer.internal.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pushrod.viewer.internal.Samples;

/** Drives the real window under Xvfb with the X server's own mouse and keyboard. */
class WindowTest {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private String display;
    private Process window;
    private BufferedReader answers;
    private Writer questions;

    @AfterEach
    void stop() throws InterruptedException {
        for (Process process : started) {
            process.destroy();
            process.waitFor(10, TimeUnit.SECONDS);
        }
    }

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void tuneScrubSaveAndReopen() throws Exception {
        Path scene = Files.writeString(folder.resolve("scene.yaml"), Samples.ACTUATOR);
        startServer();
        open(scene);
        await("passes", "true"::equals);

        drag("slider clutch.torque", 0.5, 0.6, 0.7);
        await("passes", "false"::equals);
        await("unsaved", "true"::equals);

        drag("timeline", 0.9, 0.75);
        await("time", time -> Math.abs(Double.parseDouble(time) - 1.5) < 0.02);
        drag("timeline", 0.75, 0.5, 0.25);
        await("time", time -> Math.abs(Double.parseDouble(time) - 0.5) < 0.02);
        assertEquals("false", ask("playing"));
        String tuned = ask("clutch.torque");

        xdotool("key", "ctrl+q");
        drag("Cancel", 0.5);
        await("where Cancel", String::isEmpty);
        xdotool("key", "ctrl+s");
        await("unsaved", "false"::equals);
        assertTrue(Files.readString(scene).contains("# Keep this comment."));

        xdotool("key", "ctrl+o");
        type("scene.yaml");
        await("undoable", "false"::equals);
        assertEquals(tuned, ask("clutch.torque"));
        await("passes", "false"::equals);

        drag("File", 0.5);
        drag("Export PNG…", 0.5);
        type("shot.png");
        await("time", any -> Files.exists(folder.resolve("shot.png")));
        assertEquals(1280, ImageIO.read(folder.resolve("shot.png").toFile()).getWidth());

        xdotool("key", "ctrl+q");
        assertEquals(0, window.waitFor());
        assertTrue(Files.readString(folder.resolve("config/layout.ini")).contains("[Docking]"));
    }

    private void startServer() throws Exception {
        Graphics.needOpenGl();
        try {
            Process server = new ProcessBuilder(
                            "Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            started.add(server);
            display = ":" + server.inputReader(StandardCharsets.UTF_8).readLine();
            xdotool("version");
        } catch (IOException e) {
            Graphics.lacking("it needs Xvfb and xdotool: " + e.getMessage());
        }
    }

    private void open(Path scene) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                WindowProbe.class.getName(),
                scene.toString());
        builder.environment().put("DISPLAY", display);
        builder.environment().remove("WAYLAND_DISPLAY");
        builder.environment().put("PUSHROD_CONFIG", folder.resolve("config").toString());
        window = builder.redirectError(folder.resolve("errors.txt").toFile()).start();
        started.add(0, window);
        answers = window.inputReader(StandardCharsets.UTF_8);
        questions = window.outputWriter(StandardCharsets.UTF_8);
    }

    private String ask(String question) throws IOException {
        questions.append(question).append('\n').flush();
        String answer = answers.readLine();
        return answer != null ? answer : fail("the window ended: " + Files.readString(folder.resolve("errors.txt")));
    }

    private String await(String question, Predicate<String> wanted) throws IOException {
        long start = System.nanoTime();
        String answer = ask(question);
        while (!wanted.test(answer)) {
            assertTrue(System.nanoTime() - start < PATIENCE_NANOS, question + " is still " + answer);
            answer = ask(question);
        }
        return answer;
    }

    /** Presses at the first share of a widget's width, moves through the others and lets go. */
    private void drag(String widget, double... shares) throws Exception {
        // A new popup takes a frame or two to find its size and place.
        String[] seen = {""};
        await("where " + widget, answer -> !answer.isEmpty());
        ask("time");
        String[] box = await("where " + widget, answer -> {
                    boolean steady = answer.equals(seen[0]);
                    seen[0] = answer;
                    return steady && !answer.isEmpty();
                })
                .split(" ", -1);
        for (int i = 0; i < shares.length; i++) {
            long x = Math.round(Double.parseDouble(box[0]) + shares[i] * Double.parseDouble(box[1]));
            xdotool("mousemove", String.valueOf(x), String.valueOf(Math.round(Double.parseDouble(box[2]))));
            if (i == 0) {
                xdotool("mousedown", "1");
            }
        }
        xdotool("mouseup", "1");
    }

    private void type(String fileName) throws Exception {
        await("typing", "true"::equals);
        xdotool("type", fileName);
        xdotool("key", "Return");
        await("where file name", String::isEmpty);
    }

    private void xdotool(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("DISPLAY", display);
        assertEquals(0, builder.start().waitFor());
    }
}
