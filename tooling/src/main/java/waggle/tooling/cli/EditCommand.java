package waggle.tooling.cli;

import java.nio.file.Path;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "edit", description = "Design levels and packs in the editor.")
final class EditCommand implements QuickCommand {
    @Parameters(arity = "0..1", paramLabel = "LEVEL|DIR", description = "A level file or a pack folder.")
    private @Nullable Path target;

    @Override
    public void take(QuickArguments arguments) {
        target = arguments.optionalFile();
    }

    @Override
    public Integer call() {
        return ServiceLoader.load(EditorLauncher.class)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the editor is not on the class path"))
                .edit(target);
    }
}
