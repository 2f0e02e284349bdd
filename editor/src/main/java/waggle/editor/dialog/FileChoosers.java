package waggle.editor.dialog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.file.Prompts;

/** The native file dialogs, as an interface so that tests can replace them. */
public interface FileChoosers {
    /** Empty if the user cancels. */
    List<Path> open(String title, Prompts.FileType type, @Nullable Path folder, boolean several);

    Optional<Path> save(@Nullable Path folder, String name);

    Optional<Path> folder(String title);
}
