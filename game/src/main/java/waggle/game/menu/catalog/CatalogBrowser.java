package waggle.game.menu.catalog;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.ui.UiTheme;
import waggle.levels.io.FileNames;
import waggle.tooling.catalog.client.CatalogClient;
import waggle.tooling.catalog.client.CatalogListing;
import waggle.tooling.catalog.client.DownloadMonitor;
import waggle.tooling.catalog.client.RemoteInstaller;
import waggle.tooling.catalog.index.AddressComparison;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.pack.store.PackOrigin;
import waggle.tooling.pack.store.PackStore;

/**
 * Holds the catalogs' offers and the downloads, which continue when their screen is closed. Use it on the JavaFX
 * thread.
 */
public final class CatalogBrowser {
    private static final double PERCENT = 100;

    private record OwnedPack(
            PackStore.Installed pack, @Nullable PackOrigin origin) {}

    private record RunningDownload(PackOffer offer, DownloadMonitor monitor, DoubleProperty progress) {}

    private final PackStore store;
    private final RemoteInstaller installer;
    private final Consumer<String> notifier;
    private final CatalogSources sources;

    private final BackgroundJobs installs = BackgroundJobs.onThreads(1, "waggle-install", Platform::runLater);

    /**
     * Lists the installed packs in the order of the requests, on its own thread, so that it never waits for a download.
     */
    private final BackgroundJobs listings = BackgroundJobs.onThreads(1, "waggle-pack-list", Platform::runLater);

    private final Map<String, RunningDownload> downloads = new HashMap<>();
    private final Map<String, String> failures = new HashMap<>();

    /** Packs updated since the last refresh keep their place at the top, so that no row moves under the pointer. */
    private final Set<String> updated = new HashSet<>();

    /** Null until the installed packs have been read. */
    private @Nullable Map<String, OwnedPack> owned;

    private Runnable listener = () -> {};

    /** The browser makes no network request until it is asked to. */
    public CatalogBrowser(Path home, Consumer<String> notifier) {
        this.notifier = notifier;
        var client = new CatalogClient(home);
        store = new PackStore(home);
        installer = new RemoteInstaller(client);
        sources = new CatalogSources(client, home, notifier, () -> listener.run());
    }

    public CatalogSources sources() {
        return sources;
    }

    /** Replaces the only listener, which is told of every change except a download's progress. */
    public void setListener(Runnable listener) {
        this.listener = listener;
    }

    /** Reads the installed packs and every catalog again. */
    public void refresh() {
        updated.clear();
        failures.clear();
        reloadOwned(() -> listener.run());
        sources.refresh();
        listener.run();
    }

    private void reloadOwned(Runnable then) {
        listings.submit(
                this::readOwned,
                packs -> {
                    owned = packs;
                    then.run();
                },
                failure -> {
                    notifier.accept(failure.message("Your packs cannot be listed."));
                    then.run();
                });
    }

    /** Removes a catalog and stops the downloads from it. The packs that were installed from it stay. */
    public void remove(CatalogSource source) {
        cancelWhere(download -> AddressComparison.isSameCatalog(
                source.address, download.offer().listing().address()));
        sources.remove(source);
    }

    /** The offers are sorted with updates first, and then by name. */
    public List<PackOffer> offers() {
        List<PackOffer> offers = new ArrayList<>();
        Map<String, OwnedPack> packs = owned;
        if (packs == null) {
            return offers;
        }
        for (CatalogListing listing : sources.all().stream()
                .flatMap(source -> source.listing().stream())
                .toList()) {
            for (CatalogEntry entry : listing.index().packs()) {
                OwnedPack own = packs.get(CatalogEntry.keyOf(entry.id()));
                offers.add(
                        own == null
                                ? PackOffer.of(listing, entry, null, null)
                                : PackOffer.of(listing, entry, own.pack(), own.origin()));
            }
        }
        offers.sort(Comparator.comparing((PackOffer offer) -> !isListedFirst(offer))
                .thenComparing(offer -> offer.entry().name().toLowerCase(Locale.ROOT), FileNames::compareNatural));
        return offers;
    }

    private boolean isListedFirst(PackOffer offer) {
        return offer.status() == PackOffer.OfferStatus.UPDATE
                || (offer.installed() != null && updated.contains(offer.key()));
    }

    /** The fraction that has been downloaded, from 0 to 1. It is empty unless the pack is downloading or queued. */
    public Optional<ReadOnlyDoubleProperty> progressOf(PackOffer offer) {
        return Optional.ofNullable(downloads.get(offer.key())).map(RunningDownload::progress);
    }

    /** Why the last attempt to install the pack failed, or "". */
    public String failureOf(PackOffer offer) {
        return failures.getOrDefault(offer.key(), "");
    }

    /** {@code replace} says that the player has agreed to replace a pack from elsewhere. */
    public void install(PackOffer offer, boolean replace) {
        if (downloads.containsKey(offer.key())) {
            return;
        }
        RunningDownload download = newDownload(offer);
        cancelEarlier(offer.entry().id(), download.monitor().asked());
        downloads.put(offer.key(), download);
        failures.remove(offer.key());
        if (offer.status() == PackOffer.OfferStatus.UPDATE) {
            updated.add(offer.key());
        }
        installs.submit(
                () -> installer
                        .install(offer.listing(), offer.entry().id(), replace, download.monitor())
                        .info(),
                info -> {
                    notifier.accept("Installed " + UiTheme.oneLine(info.title()) + " " + info.version() + ".");
                    reloadOwned(() -> finish(download));
                },
                failure -> {
                    if (!download.monitor().isCancelled()) {
                        failures.put(offer.key(), failure.reason());
                        notifier.accept(
                                UiTheme.oneLine(offer.entry().name()) + " was not installed. " + failureOf(offer));
                    }
                    // Another program may have changed the pack, which may be why the install failed.
                    reloadOwned(() -> finish(download));
                });
        listener.run();
    }

    public void cancel(PackOffer offer) {
        cancelWhere(download -> download.offer().key().equals(offer.key()));
    }

    /** Stops the downloads of a pack that began before the player {@code asked} to do something else with it. */
    public void cancelEarlier(String id, Instant asked) {
        cancelWhere(
                download -> CatalogEntry.keyOf(download.offer().entry().id()).equals(CatalogEntry.keyOf(id))
                        && !download.monitor().asked().isAfter(asked));
    }

    private void cancelWhere(Predicate<RunningDownload> condition) {
        for (RunningDownload download :
                downloads.values().stream().filter(condition).toList()) {
            download.monitor().cancel();
            finish(download);
        }
    }

    private void finish(RunningDownload download) {
        downloads.remove(download.offer().key(), download);
        listener.run();
    }

    /** The progress changes in steps of one percent, so that a fast download does not flood the JavaFX thread. */
    private static RunningDownload newDownload(PackOffer offer) {
        var progress = new SimpleDoubleProperty();
        var shown = new AtomicInteger();
        return new RunningDownload(
                offer,
                new DownloadMonitor(fraction -> {
                    int percent = (int) (fraction * PERCENT);
                    if (shown.getAndSet(percent) != percent) {
                        Platform.runLater(() -> progress.set(percent / PERCENT));
                    }
                }),
                progress);
    }

    private Map<String, OwnedPack> readOwned() {
        Map<String, OwnedPack> packs = new HashMap<>();
        store.list()
                .packs()
                .forEach(pack -> packs.put(
                        CatalogEntry.keyOf(pack.info().id()),
                        new OwnedPack(pack, store.originOf(pack).orElse(null))));
        return packs;
    }
}
