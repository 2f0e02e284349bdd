package waggle.game.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import waggle.levels.model.Replay;
import waggle.levels.pack.BuiltPack;
import waggle.levels.pack.Pack;
import waggle.levels.pack.PackException;
import waggle.levels.pack.PackStore;

/**
 * The campaign and the installed packs. An installed pack is opened on demand, so a broken one cannot stop the game
 * from starting.
 */
public final class LevelLibrary {
    private final List<PlayablePack> campaign;
    private final PackStore store;
    private final Map<Path, PlayablePack> opened = new ConcurrentHashMap<>();

    public LevelLibrary(List<PlayablePack> campaign, PackStore store) {
        this.campaign = List.copyOf(campaign);
        this.store = store;
    }

    public List<PlayablePack> campaign() {
        return campaign;
    }

    public PackStore.Contents installed() {
        return store.list();
    }

    public synchronized PlayablePack open(PackStore.Installed pack) throws LoadException {
        PlayablePack cached = opened.get(pack.file());
        if (cached != null
                && cached.pack() instanceof BuiltPack built
                && built.fingerprint().equals(pack.fingerprint())) {
            return cached;
        }
        try {
            var playablePack = new PlayablePack(Pack.open(pack.file()));
            opened.put(pack.file(), playablePack);
            return playablePack;
        } catch (PackException e) {
            throw new LoadException(e.problems());
        }
    }

    public PackStore.Installed install(Path file) throws IOException {
        closeOpened();
        return store.install(file);
    }

    public void uninstall(String id) throws IOException {
        closeOpened();
        store.uninstall(id);
    }

    /** Windows cannot replace or delete a file that is open. */
    private synchronized void closeOpened() {
        opened.values().forEach(playablePack -> playablePack.pack().close());
        opened.clear();
    }

    /** The campaign's pack with this id, or else the installed one. */
    public Optional<PlayablePack> findPack(String id) {
        return campaign.stream()
                .filter(playablePack -> playablePack.info().id().equals(id))
                .findFirst()
                .or(() -> installed().packs().stream()
                        .filter(pack -> pack.info().id().equals(id))
                        .flatMap(this::openIfValid)
                        .findFirst());
    }

    /** The level that a replay was recorded on, among the classic boards and all packs. */
    public Optional<PlayableLevel> findLevel(Replay replay) {
        return PlayableLevel.fromReplaySeed(replay)
                .or(() -> Stream.concat(
                                campaign.stream(), installed().packs().stream().flatMap(this::openIfValid))
                        .flatMap(playablePack -> playablePack.findLevel(replay).stream())
                        .findFirst());
    }

    private Stream<PlayablePack> openIfValid(PackStore.Installed pack) {
        try {
            return Stream.of(open(pack));
        } catch (LoadException broken) {
            return Stream.empty();
        }
    }
}
