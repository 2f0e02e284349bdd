package waggle.editor.dialog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import waggle.editor.file.Prompts;

/** The platform's own file choosers. */
public final class NativeFileChoosers implements FileChoosers {
    /** How long the window manager may take to learn that the window can be resized again. */
    private static final Duration MAXIMISE_DELAY = Duration.millis(300);

    private final Stage owner;

    public NativeFileChoosers(Stage owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> open(String title, Prompts.FileType type, @Nullable Path folder, boolean several) {
        FileChooser chooser = chooser(title, type, folder);
        Stream<File> files = several
                ? Stream.ofNullable(showChooser(chooser::showOpenMultipleDialog))
                        .flatMap(List::stream)
                : Stream.ofNullable(showChooser(chooser::showOpenDialog));
        return files.map(File::toPath).toList();
    }

    @Override
    public Optional<Path> save(@Nullable Path folder, String name) {
        FileChooser chooser = chooser("Save level", Prompts.FileType.LEVEL, folder);
        chooser.setInitialFileName(name);
        return Optional.ofNullable(showChooser(chooser::showSaveDialog)).map(File::toPath);
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title + " – Waggle");
        chooser.setInitialDirectory(initialFolder(null));
        return Optional.ofNullable(showChooser(chooser::showDialog)).map(File::toPath);
    }

    /**
     * On Linux, JavaFX makes a window unresizable while its chooser is open, so a maximised window must be maximised
     * again.
     */
    private <T> @Nullable T showChooser(Function<Window, @Nullable T> chooser) {

        boolean maximised = owner.isMaximized();
        T answer = chooser.apply(owner);
        if (maximised) {
            PauseTransition delay = new PauseTransition(MAXIMISE_DELAY);
            delay.setOnFinished(event -> owner.setMaximized(true));
            delay.play();
        }
        return answer;
    }

    private static FileChooser chooser(String title, Prompts.FileType type, @Nullable Path folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title + " – Waggle");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(type.name(), type.patterns()));
        // A file's type is detected from its content, so a file with any name can be used.
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        chooser.setInitialDirectory(initialFolder(folder));
        return chooser;
    }

    private static File initialFolder(@Nullable Path folder) {
        return (folder != null && Files.isDirectory(folder) ? folder : Path.of(""))
                .toAbsolutePath()
                .toFile();
    }
}
