package org.pushrod.cli.internal;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints a completion script. */
@Command(description = "Prints a completion script for bash and zsh. Load it with: source <(pushrod completion)")
final class CompletionCommand extends BaseCommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("pushrod", Main.commandLine("--help")));
        return Exit.OK;
    }
}
