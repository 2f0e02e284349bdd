package waggle.game.player.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import waggle.levels.model.Replay;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.store.PackStore;

/**
 * The campaign and the installed packs. An installed pack is opened on demand, so a broken one cannot stop the game
 * from starting.
 */
public final class LevelLibrary {
    private final List<PlayablePack> campaign;
    private final PackStore store;

    /**
     * A pack that is replaced in this map is not closed, because one of its levels may be in play. The garbage
     * collector frees it.
     */
    private final Map<Path, PlayablePack> opened = new ConcurrentHashMap<>();

    public LevelLibrary(List<PlayablePack> campaign, PackStore store) {
        this.campaign = List.copyOf(campaign);
        this.store = store;
    }

    public List<PlayablePack> campaign() {
        return campaign;
    }

    public Path home() {
        return store.home();
    }

    public PackStore.Contents installed() {
        return store.list();
    }

    public synchronized PlayablePack open(PackStore.Installed pack) throws LoadException {
        PlayablePack cached = opened.get(pack.file());
        if (cached != null && cached.isSameAs(pack)) {
            return cached;
        }
        try {
            var playablePack = new PlayablePack(BuiltPack.openCopy(pack.file()));
            opened.put(pack.file(), playablePack);
            return playablePack;
        } catch (PackException e) {
            throw new LoadException(e.problems());
        }
    }

    /** {@code asked} is when the player asked for the install, which may be long before the install starts. */
    public PackStore.Installed install(Path file, Instant asked) throws IOException {
        return store.install(file, asked, null, () -> true);
    }

    public void uninstall(String id) throws IOException {
        store.uninstall(id);
        opened.keySet().removeIf(Files::notExists);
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
                                campaign.stream(),
                                installed().packs().stream()
                                        .filter(pack -> hasLevel(pack, replay))
                                        .flatMap(this::openIfValid))
                        .flatMap(playablePack -> playablePack.findLevel(replay).stream())
                        .findFirst());
    }

    /** Reads the installed file directly, so that only the pack that has the level is copied. */
    private static boolean hasLevel(PackStore.Installed installed, Replay replay) {
        try (Pack pack = Pack.open(installed.file())) {
            return new PlayablePack(pack).findLevel(replay).isPresent();
        } catch (PackException broken) {
            return false;
        }
    }

    private Stream<PlayablePack> openIfValid(PackStore.Installed pack) {
        try {
            return Stream.of(open(pack));
        } catch (LoadException broken) {
            return Stream.empty();
        }
    }
}
