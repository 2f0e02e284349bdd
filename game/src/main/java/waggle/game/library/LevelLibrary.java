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

/** The campaign and the installed packs. An installed pack is opened only when it is wanted, so none can spoil a start. */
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
        PlayablePack known = opened.get(pack.file());
        if (known != null
                && known.pack() instanceof BuiltPack built
                && built.fingerprint().equals(pack.fingerprint())) {
            return known;
        }
        try {
            var world = new PlayablePack(Pack.open(pack.file()));
            opened.put(pack.file(), world);
            return world;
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
        opened.values().forEach(world -> world.pack().close());
        opened.clear();
    }

    /** The campaign's world, or else the installed pack, that has an id. */
    public Optional<PlayablePack> findPack(String id) {
        return campaign.stream()
                .filter(world -> world.info().id().equals(id))
                .findFirst()
                .or(() -> installed().packs().stream()
                        .filter(pack -> pack.info().id().equals(id))
                        .flatMap(this::openIfSound)
                        .findFirst());
    }

    /** The level that a replay was recorded on, among the classic boards and all packs. */
    public Optional<PlayableLevel> findLevel(Replay replay) {
        return PlayableLevel.fromReplaySeed(replay)
                .or(() -> Stream.concat(
                                campaign.stream(), installed().packs().stream().flatMap(this::openIfSound))
                        .flatMap(world -> world.findLevel(replay).stream())
                        .findFirst());
    }

    private Stream<PlayablePack> openIfSound(PackStore.Installed pack) {
        try {
            return Stream.of(open(pack));
        } catch (LoadException broken) {
            return Stream.empty();
        }
    }
}
