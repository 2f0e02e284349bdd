package waggle.game.menu.pack;

import java.util.Optional;
import waggle.game.art.board.FirstLevelPicture;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.LruCache;
import waggle.game.player.library.PlayablePack;
import waggle.game.ui.ArtView;
import waggle.tooling.media.image.Bitmaps;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackCover;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.store.PackStore;

/** Paints the picture of a pack, on any thread: its cover, or else its first level. */
public final class PackPictures {

    private record PictureKey(String fingerprint, int width, int height) {}

    private static final LruCache<PictureKey, Optional<CachedBitmap>> CACHE = new LruCache<>(
            16L << 20,
            picture -> picture.map(image -> Bitmaps.bytes(image.pixels())).orElse(1024L));

    private PackPictures() {}

    public static ArtView.ImageSource of(PlayablePack playablePack) {
        Pack pack = playablePack.pack();
        return (width, height) -> (pack instanceof BuiltPack built
                        ? CACHE.get(
                                new PictureKey(built.fingerprint(), width, height), key -> paint(pack, width, height))
                        : paint(pack, width, height))
                .orElse(null);
    }

    /** Opens the pack's file only while it paints. */
    public static ArtView.ImageSource of(PackStore.Installed installed) {
        return (width, height) -> CACHE.get(new PictureKey(installed.fingerprint(), width, height), key -> {
                    try (Pack pack = Pack.open(installed.file())) {
                        return paint(pack, width, height);
                    } catch (PackException removedOrDamaged) {
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }

    private static Optional<CachedBitmap> paint(Pack pack, int width, int height) {
        return PackCover.draw(pack, width, height)
                .or(() -> FirstLevelPicture.paint(pack, width, height))
                .map(CachedBitmap::uncached);
    }
}
