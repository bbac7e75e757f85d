package org.pushrod.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class RenderCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesAPictureAndAnAnimationWithALogOverThePlots() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), "time [s],x [mm]\n0,0\n2,3\n");
        Path png = folder.resolve("a.png");
        Path gif = folder.resolve("a.gif");
        Invocation run = Invocation.of(
                "render",
                "znl8-rated",
                "--at",
                "0.5s",
                "--png",
                png,
                "--gif",
                gif,
                "--frames",
                2,
                "--size",
                "640x400",
                "--panels",
                "--log",
                log,
                "--match",
                "rod.position=x");
        assumeTrue(run.status() != Exit.STOPPED || "true".equals(System.getenv("CI")), run.err());
        run.expect(Exit.OK);
        assertEquals(640, ImageIO.read(png.toFile()).getWidth());
        assertEquals(400, ImageIO.read(gif.toFile()).getHeight());
    }

    @Test
    void badInputIsRefusedBeforeAnythingIsDrawn() throws IOException {
        Path png = folder.resolve("a.png");
        Invocation.of("render", "znl8-jam").expect(2, "--png");
        Invocation.of("render", "znl8-jam", "--png", png, "--at", "1mm").expect(2, "--at");
        Invocation.of("render", "znl8-jam", "--png", png, "--at", "1h").expect(2, "duration");
        Invocation.of("render", "znl8-jam", "--png", png, "--size", "9x9").expect(2, "--size");
        Invocation.of("render", "znl8-jam", "--gif", png, "--from", "2s", "--to", "1s")
                .expect(2, "--to");
        Invocation.of("render", "znl8-jam", "--png", png, "--set", "view.select=cluch")
                .expect(2, "clutch");
        assertFalse(Files.exists(png));
        Path scene = Files.copy(Invocation.ROOT.resolve("scenes/znl8-jam.yaml"), folder.resolve("scene.yaml"));
        Invocation.of("render", scene, "--png", scene).expect(2, "another name");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void withNoOpenGlOrNoDisplayOneLineSaysSo() throws IOException, InterruptedException {
        Map<String, String> noDriver = Map.of(
                "__EGL_VENDOR_LIBRARY_FILENAMES", folder.resolve("none.json").toString());
        oneLine(noDriver, "render", "znl8-jam", "--png", folder.resolve("a.png"))
                .expect(3, "OpenGL 3.3 is not available");
        oneLine(Map.of(), "view").expect(3, "no display");
    }

    private static Invocation oneLine(Map<String, String> environment, Object... args)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(Invocation.process(args)).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "PUSHROD_DEBUG"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(1, output.lines().count(), output);
        return new Invocation(process.waitFor(), "", output);
    }
}
