package waggle.game.menu.screen;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileNameSlugs;
import waggle.tooling.pack.format.PackInfo;

/** The system's dialogs for choosing a file. */
public final class GameFileChoosers {
    private static final FileChooser.ExtensionFilter FLIGHTS =
            new FileChooser.ExtensionFilter("Waggle flights", "*.json");

    private GameFileChoosers() {}

    public static Optional<Path> pack(Window owner) {
        var packs = new FileChooser.ExtensionFilter("Waggle packs", "*" + PackInfo.EXTENSION, "*.zip");
        return toPath(chooser("Waggle: install a pack", packs).showOpenDialog(owner));
    }

    public static Optional<Path> flightToOpen(Window owner) {
        return toPath(chooser("Waggle: open a flight", FLIGHTS).showOpenDialog(owner));
    }

    public static Optional<Path> flightToSave(Window owner, String levelName, int score) {
        FileChooser chooser = chooser("Waggle: save the flight", FLIGHTS);
        String stem = FileNameSlugs.slug(levelName, "level");
        chooser.setInitialFileName(stem + "-" + score + ".flight.json");
        return toPath(chooser.showSaveDialog(owner));
    }

    private static FileChooser chooser(String title, FileChooser.ExtensionFilter filter) {
        var chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().add(filter);
        return chooser;
    }

    private static Optional<Path> toPath(@Nullable File file) {
        return Optional.ofNullable(file).map(File::toPath);
    }
}
