package waggle.editor.dialog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import waggle.editor.file.Prompts;

/** The platform's own file choosers. */
public final class NativeChoosers implements FileChoosers {
    private final Window owner;

    public NativeChoosers(Window owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> open(String title, Prompts.FileType type, @Nullable Path folder, boolean several) {
        FileChooser chooser = chooser(title, type, folder);
        Stream<File> files = several
                ? Stream.ofNullable(chooser.showOpenMultipleDialog(owner)).flatMap(List::stream)
                : Stream.ofNullable(chooser.showOpenDialog(owner));
        return files.map(File::toPath).toList();
    }

    @Override
    public Optional<Path> save(@Nullable Path folder, String name) {
        FileChooser chooser = chooser("Save level", Prompts.FileType.LEVEL, folder);
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title + " – Waggle");
        chooser.setInitialDirectory(start(null));
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(String title, Prompts.FileType type, @Nullable Path folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title + " – Waggle");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(type.name(), type.patterns()));
        chooser.setInitialDirectory(start(folder));
        return chooser;
    }

    private static File start(@Nullable Path folder) {
        return (folder != null && Files.isDirectory(folder) ? folder : Path.of(""))
                .toAbsolutePath()
                .toFile();
    }
}
