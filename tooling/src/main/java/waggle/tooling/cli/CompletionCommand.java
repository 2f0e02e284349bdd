package waggle.tooling.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "completion",
        description = "Print a completion script for bash or zsh.",
        footer = {"", "Add this line to ~/.bashrc or ~/.zshrc:", "  source <(waggle completion)"})
final class CompletionCommand implements Runnable {
    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public void run() {
        terminal.print(AutoComplete.bash("waggle", RootCommand.commandLine("")));
    }
}
