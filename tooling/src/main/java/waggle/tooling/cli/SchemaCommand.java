package waggle.tooling.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import waggle.levels.format.JsonSchema;
import waggle.tooling.pack.format.PackFile;

@Command(name = "schema", description = "Print the JSON Schema of a kind of file, for a text editor.")
final class SchemaCommand implements Runnable {
    private enum FileKind {
        LEVEL,
        REPLAY,
        PACK
    }

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(arity = "0..1", paramLabel = "KIND", description = "level (the default), replay or pack.")
    private FileKind kind = FileKind.LEVEL;

    @Override
    public void run() {
        terminal.print(
                switch (kind) {
                    case LEVEL -> JsonSchema.level();
                    case REPLAY -> JsonSchema.replay();
                    case PACK -> PackFile.schema();
                });
    }
}
