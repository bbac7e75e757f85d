package org.pushrod.cli.internal;

import picocli.CommandLine.Command;
import org.pushrod.scene.internal.text.Json;
import org.pushrod.scene.internal.reference.JsonSchema;
import picocli.CommandLine.Option;
import org.pushrod.scene.internal.reference.PartsReference;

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
