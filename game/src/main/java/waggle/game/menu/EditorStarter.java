package waggle.game.menu;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.game.player.library.PlayableLevel;
import waggle.game.system.ChildProcess;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.io.FileErrors;
import waggle.tooling.pack.LevelRemix;
import waggle.tooling.pack.format.PackInfo;

/** Opens the editor from the game, in a process and a window of its own. */
public final class EditorStarter {
    /** The editor's window takes a moment to appear, and an impatient second press must not open another. */
    private static final long START_SECONDS = 5;

    /** Runs a {@code waggle} command to its end, and returns why it failed, if it did. */
    public interface WaggleRunner {
        WaggleRunner CHILD_PROCESS = arguments -> ChildProcess.run(ChildProcess.waggleCommand(arguments), true);

        Optional<String> run(String... arguments);
    }

    private final BackgroundJobs jobs = BackgroundJobs.onNewThreads("waggle-editor", Runnable::run);
    private final Path remixFolder;
    private final WaggleRunner waggle;
    private final Consumer<String> notifier;
    private CompletableFuture<?> starting = CompletableFuture.completedFuture(true);

    /** {@code notifier} may be called on any thread. */
    public EditorStarter(Path remixFolder, WaggleRunner waggle, Consumer<String> notifier) {
        this.remixFolder = remixFolder;
        this.waggle = waggle;
        this.notifier = notifier;
    }

    void design() {
        start("Opening the editor…", () -> waggle.run("edit"));
    }

    void remix(PlayableLevel original, @Nullable PackInfo pack) {
        start("Opening a copy in the editor…", () -> {
            try {
                return waggle.run(
                        "edit",
                        LevelRemix.create(original.level(), original.file(), pack, remixFolder)
                                .toString());
            } catch (IOException e) {
                return Optional.of("The copy cannot be written to " + remixFolder + ": " + FileErrors.cause(e) + ".");
            }
        });
    }

    private void start(String message, Supplier<Optional<String>> editor) {
        if (!starting.isDone()) {
            return;
        }
        notifier.accept(message);
        var ended = new CompletableFuture<Boolean>();
        starting = ended.completeOnTimeout(false, START_SECONDS, TimeUnit.SECONDS);
        jobs.run(
                () -> {
                    Optional<String> failure = editor.get();
                    ended.complete(true);
                    failure.ifPresent(cause -> notifier.accept("The editor failed. " + cause));
                },
                failure -> {
                    ended.complete(true);
                    notifier.accept(failure.message("The editor did not open."));
                });
    }
}
