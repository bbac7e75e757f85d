package org.pushrod.cli.internal;

import org.pushrod.viewer.internal.app.Window;
import org.pushrod.viewer.internal.gl.Context;
import org.pushrod.viewer.internal.work.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Opens the live window. */
@Command(description = "Opens a scene in the live window.")
final class ViewCommand extends BaseCommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "SCENE",
            description = "A scene file, or the name of a built-in scene (znl8-jam).")
    private String name = "znl8-jam";

    @Mixin
    private Overrides overrides = new Overrides();

    @Mixin
    private SolverOption solver = new SolverOption();

    @Mixin
    private ViewOptions view = new ViewOptions();

    /** Whether the environment names a screen. It loads no graphics library. */
    static boolean displayAvailable() {
        return Context.hasDisplay();
    }

    @Override
    public Integer call() {
        int[] size = view.size(1280, 720);
        float scale = view.scale(0);
        try (Workbench bench = view.open(overrides.open(name), overrides.edits(), solver.options());
                Window window = new Window(bench, overrides::open, size[0], size[1], scale)) {
            window.run();
        }
        return Exit.OK;
    }
}
