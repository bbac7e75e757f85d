package org.pushrod.viewer.internal.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import imgui.ImGui;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pushrod.viewer.internal.Samples;
import org.pushrod.viewer.internal.render.Camera;
import org.pushrod.viewer.internal.render.Shot;
import org.pushrod.viewer.internal.rig.Piece;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Gui;
import org.pushrod.viewer.internal.work.Workbench;

class StillsTest {
    @BeforeAll
    static void needOpenGl() {
        Graphics.needOpenGl();
    }

    private static long count(BufferedImage image, IntPredicate colour) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(colour)
                .count();
    }

    private static boolean isTeal(int rgb) {
        return (rgb & 255) > ((rgb >> 16) & 255) + 60 && Math.abs((rgb & 255) - ((rgb >> 8) & 255)) < 25;
    }

    private static void click(Stills stills, String spot, double across, double down) {
        Box box = stills.gui().spots().get(spot);
        ImGui.getIO().setMousePos(box.x(across), box.y(down));
        stills.frame();
        for (boolean pressed : new boolean[] {true, false}) {
            ImGui.getIO().setMouseDown(0, pressed);
            stills.frame();
        }
    }

    @Test
    void theClutchChangesColourWhenItSlips() {
        try (Workbench bench = Samples.bench(Samples.ACTUATOR);
                Stills stills = new Stills(bench, 400, 240, 1, Stills.Content.BARE)) {
            assertTrue(count(stills.at(0.3), StillsTest::isTeal) > 200);
            assertEquals(0, count(stills.at(1), StillsTest::isTeal));
        }
    }

    @Test
    void theWidgetsMoveTheRunningMachine() {
        String odd = Samples.ACTUATOR
                .replace("title: Actuator", "title: \"%s%n ## Żółć Ω\"")
                .replace("gentle", "\"%s##x\"");
        try (Workbench bench = Samples.bench(odd);
                Stills stills = new Stills(bench, 1280, 720, 1, Stills.Content.PANELS)) {
            stills.at(1);
            click(stills, "slider clutch.torque", 0.7, 0.5);
            bench.runner().seek(1.1);
            bench.settle();
            double set = bench.document().scene().tunable("clutch.torque").value();
            assertTrue(set > 0.13 && set < 0.2, "about 1.8 times as much, not " + set);
            assertEquals(set, bench.status().frame().get("clutch.torque"), 1e-12);
            assertFalse(Samples.passes(bench));

            click(stills, "field clutch.torque", 0.5, 0.5);
            ImGui.getIO().addInputCharactersUTF8("0,08 N·m");
            stills.frame();
            click(stills, "Solver", 0.5, 0.5);
            assertEquals(0.08, bench.document().scene().tunable("clutch.torque").value());
            click(stills, "reset clutch.torque", 0.2, 0.5);
            assertEquals(
                    0.09352, bench.document().scene().tunable("clutch.torque").value());

            Box view = stills.gui().spots().get("machine");
            Shot shot = bench.picture()
                    .shot(
                            bench.status().frame(),
                            "",
                            (int) view.width(),
                            (int) view.height(),
                            new Camera.Margins(0, 0, 0.2f, 0));
            bench.picture().move(shot, shot.camera());
            Piece can = shot.rig().pieces().stream()
                    .filter(piece -> piece.part().equals("motor"))
                    .findFirst()
                    .orElseThrow();
            Vector3f seen = shot.camera()
                    .viewProjection(shot.aspect())
                    .mul(can.pose().matrix(shot.frame(), 0))
                    .transformProject(can.mesh().bounds().centre());
            click(stills, "machine", 0.5 + seen.x / 2, 0.5 - seen.y / 2);
            assertEquals("motor", bench.selected());
            for (String spot : List.of("Ratings", "Events", "Motor", "Explode", "part ", "Jam")) {
                click(stills, spot, 0.5, 0.5);
            }
            assertEquals(1, bench.picture().apart());
            assertTrue(bench.controls().jam());
            for (Box box : stills.gui().spots().values()) {
                assertTrue(box.left() >= 0 && box.right() <= 1280 && box.bottom() <= 720, box.toString());
            }
        }
    }

    @Test
    void theFontHasUnitsGreekPolishAndCyrillic() {
        try (Workbench bench = Samples.bench(Samples.ACTUATOR);
                Stills stills = new Stills(bench, 200, 200, 2, Stills.Content.BARE)) {
            for (Gui.Face face : Gui.Face.values()) {
                for (char letter : "µΩ°²³·±×−Δαηωπ ąćęłńóśźżŁŻ ЖёЯїґ ≈■◆○●✓✗⚠↔↺⇤⇥▶◀≤≥∞…".toCharArray()) {
                    assertNotEquals(0, stills.gui().font(face).findGlyphNoFallback(letter).ptr, "" + letter);
                }
            }
        }
    }

    @Test
    void aGifPlaysBackItsFrames() throws IOException {
        try (Workbench bench = Samples.bench(Samples.ACTUATOR);
                Stills stills = new Stills(bench, 320, 200, 1, Stills.Content.BARE)) {
            List<BufferedImage> frames = List.of(stills.at(0.3), stills.at(1));
            ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
            reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(Gif.encode(2, frames::get, 5))));
            assertEquals(2, reader.getNumImages(true));
            BufferedImage first = reader.read(0);
            BufferedImage second = reader.read(1);
            double error = 0;
            for (int i = 0; i < 320 * 200; i++) {
                int over = second.getRGB(i % 320, i / 320);
                int shown = over >>> 24 == 0 ? first.getRGB(i % 320, i / 320) : over;
                error += Math.abs((shown & 255) - (frames.get(1).getRGB(i % 320, i / 320) & 255));
            }
            assertTrue(error / (320 * 200) < 3, "the mean error of a channel is " + error / (320 * 200));
        }
    }
}
