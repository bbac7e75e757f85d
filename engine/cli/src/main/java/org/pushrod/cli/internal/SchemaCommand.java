package org.pushrod.cli.internal;

import org.pushrod.scene.internal.reference.JsonSchema;
import org.pushrod.scene.internal.reference.PartsReference;
import org.pushrod.scene.internal.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints what a scene may hold, generated from the parts. */
@Command(description = "Prints a JSON Schema of scene files, for editors.")
final class SchemaCommand extends BaseCommand {
    @Option(names = "--markdown", description = "Prints the tables of keys and signals instead.")
    private boolean markdown;

    @Override
    public Integer call() {
        out().print(markdown ? PartsReference.markdown() : Json.write(JsonSchema.ofScenes()) + "\n");
        return Exit.OK;
    }
}
