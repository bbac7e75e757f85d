package org.pushrod.cli.internal;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.SceneException;
import org.pushrod.scene.Scenes;
import org.pushrod.scene.internal.load.BuiltInScenes;
import org.pushrod.scene.internal.load.SceneFile;
import org.pushrod.scene.internal.text.AtomicFile;
import org.pushrod.scene.internal.text.FileSource;
import org.pushrod.scene.internal.text.Packed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a scene to start from. */
@Command(description = "Writes a scene to start from.")
final class NewCommand extends BaseCommand {
    private static final String STARTER = Packed.PREFIX + "starter.yaml";

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The file to write (scene.yaml), or - to print it.")
    private Path file = Path.of("scene.yaml");

    @Option(names = "--from", paramLabel = "NAME", description = "Copies a built-in scene or requirement file instead.")
    private @Nullable String from;

    @Option(names = "--list", description = "Lists the built-in scenes.")
    private boolean list;

    @Option(names = "--force", description = "Replaces a file that is there.")
    private boolean force;

    @Override
    public Integer call() {
        if (list) {
            TextTable table = new TextTable();
            Scenes.builtInNames()
                    .forEach(name -> table.row(name, Scenes.builtIn(name).title()));
            table.print(out());
            return Exit.OK;
        }
        String text = FileSource.LOCAL.text(from == null ? STARTER : BuiltInScenes.locate(from));
        if (file.toString().equals("-")) {
            out().print(text);
            return Exit.OK;
        }
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new SceneException(file + ": is there already; choose another name, or give --force");
        }
        AtomicFile.write(file, text);
        out().println("Wrote " + file + ". Try: pushrod " + (SceneFile.isScene(text) ? "run " : "size ") + file);
        return Exit.OK;
    }
}
