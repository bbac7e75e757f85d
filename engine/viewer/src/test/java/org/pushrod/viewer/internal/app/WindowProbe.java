package org.pushrod.viewer.internal.app;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pushrod.scene.internal.load.SceneFile;
import org.pushrod.viewer.internal.Samples;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.work.Workbench;

/** The real window in a process of its own. After each frame it answers one question; it takes no orders. */
final class WindowProbe {
    private WindowProbe() {}

    public static void main(String[] args) throws IOException {
        BufferedReader questions = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Workbench first = Samples.bench(SceneFile.open(args[0], List.of()));
        try (Window window = new Window(first, name -> SceneFile.open(name, List.of()), 1280, 720, 0)) {
            first.runner().play(true);
            while (window.frame()) {
                if (questions.ready()) {
                    System.out.println(answer(window, questions.readLine()));
                }
            }
        }
    }

    private static Object answer(Window window, String question) {
        Workbench bench = window.bench();
        if (question.startsWith("where ")) {
            Box box = window.gui().spots().get(question.substring(6));
            return box == null ? "" : box.left() + " " + box.width() + " " + box.y(0.5);
        }
        return switch (question) {
            case "passes" ->
                bench.previews().done()
                                && bench.previews().preview().orElseThrow().done()
                        ? Samples.passes(bench)
                        : "";
            case "time" -> bench.status().time();
            case "playing" -> bench.runner().playing();
            case "unsaved" -> bench.document().unsaved();
            case "undoable" -> bench.document().canUndo();
            case "typing" -> imgui.ImGui.getIO().getWantTextInput();
            default -> bench.document().scene().tunable(question).value();
        };
    }
}
