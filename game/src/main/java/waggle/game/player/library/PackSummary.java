package waggle.game.player.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.model.Medal;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLevel;
import waggle.tooling.pack.store.PackStore;

/**
 * What a list shows of a pack. It holds no file open.
 *
 * @param sources the source path of each level
 * @param bytes the size of the pack's file; 0 for a folder
 */
public record PackSummary(PackInfo info, List<String> sources, long bytes) {
    static PackSummary of(Pack pack) {
        return new PackSummary(
                pack.info(), pack.levels().stream().map(PackLevel::source).toList(), sizeOf(pack.location()));
    }

    public static PackSummary read(PackStore.Installed installed) throws PackException {
        try (Pack pack = Pack.open(installed.file())) {
            return of(pack);
        }
    }

    private static long sizeOf(Path file) {
        try {
            return Files.isDirectory(file) ? 0 : Files.size(file);
        } catch (IOException removedSinceOpened) {
            return 0;
        }
    }

    public MedalTally tally(PlayerProgress progress) {
        return new MedalTally(sources.stream()
                .map(source ->
                        progress.best(info.id(), source).map(BestResult::medal).orElse(Medal.NONE))
                .toList());
    }
}
