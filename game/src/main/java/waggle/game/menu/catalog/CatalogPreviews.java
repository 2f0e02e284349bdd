package waggle.game.menu.catalog;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.menu.pack.PackViews;
import waggle.game.ui.ArtView;
import waggle.game.ui.Glyph;
import waggle.game.ui.UiTheme;
import waggle.levels.play.Display;
import waggle.tooling.catalog.client.DownloadMonitor;
import waggle.tooling.pack.PackCover;

/**
 * The pictures of the offers on one page. A download starts when its offer is shown, and stops when the offer is
 * hidden.
 */
final class CatalogPreviews {
    private record LoadingPicture(Node view, DownloadMonitor monitor) {}

    private final ObservableValue<Display> display;
    private final CatalogSources sources;
    private final Map<String, LoadingPicture> pictures = new HashMap<>();

    CatalogPreviews(ObservableValue<Display> display, CatalogSources sources) {
        this.display = display;
        this.sources = sources;
    }

    /** Returns the same node for as long as the offer stays on the page, so that the picture does not flicker. */
    Node of(PackOffer offer) {
        return pictures.computeIfAbsent(keyOf(offer), key -> load(offer)).view();
    }

    void keepOnly(List<PackOffer> offers) {
        Set<String> kept = offers.stream().map(CatalogPreviews::keyOf).collect(Collectors.toSet());
        pictures.forEach((key, picture) -> {
            if (!kept.contains(key)) {
                picture.monitor().cancel();
            }
        });
        pictures.keySet().retainAll(kept);
    }

    private static String keyOf(PackOffer offer) {
        return offer.key() + " " + offer.entry().preview();
    }

    private LoadingPicture load(PackOffer offer) {
        AtomicReference<Optional<Path>> file = new AtomicReference<>(Optional.empty());
        ArtView art = ArtView.of(
                display,
                PackViews.PICTURE_WIDTH,
                PackViews.PICTURE_HEIGHT,
                (width, height) -> Objects.requireNonNull(file.get())
                        .flatMap(path -> PackCover.draw(path, width, height))
                        .map(CachedBitmap::uncached)
                        .orElse(null));
        var monitor = new DownloadMonitor();
        sources.loadPreview(offer, monitor, loaded -> {
            file.set(Optional.of(loaded));
            art.repaint();
        });
        StackPane picture = PackViews.framed(art, PackViews.PICTURE_WIDTH, PackViews.PICTURE_HEIGHT);
        picture.getChildren().add(0, Glyph.PACK.draw(40, UiTheme.CREAM));
        return new LoadingPicture(picture, monitor);
    }
}
