package waggle.tooling.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Starts the editor. It is loaded as a service, so that the other commands load no JavaFX classes. */
public interface EditorLauncher {
    /** Opens a level file, a pack folder or the start page, and returns the exit status once the window has closed. */
    int edit(@Nullable Path target);
}
