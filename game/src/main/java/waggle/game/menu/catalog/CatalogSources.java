package waggle.game.menu.catalog;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import waggle.game.player.profile.AddedCatalogs;
import waggle.game.player.profile.SaveFile;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.io.FileErrors;
import waggle.tooling.catalog.client.CatalogClient;
import waggle.tooling.catalog.client.CatalogListing;
import waggle.tooling.catalog.client.DownloadMonitor;
import waggle.tooling.catalog.index.AddressComparison;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogException;

/** The catalogs that the player has added. Use it on the JavaFX thread. It never blocks that thread on the network. */
public final class CatalogSources {
    private final CatalogClient client;
    private final SaveFile<AddedCatalogs> file;
    private final Consumer<String> notifier;
    private final Runnable onChange;

    /** Network jobs have their own threads, so that painting never waits behind them. */
    private final BackgroundJobs jobs = BackgroundJobs.parallel("waggle-catalog", Platform::runLater);

    private List<CatalogSource> sources = List.of();
    private @Nullable DownloadMonitor adding;
    private String addingAddress = "";

    CatalogSources(CatalogClient client, Path home, Consumer<String> notifier, Runnable onChange) {
        this.client = client;
        this.notifier = notifier;
        this.onChange = onChange;
        file = SaveFile.catalogs(home, notifier);
    }

    public List<CatalogSource> all() {
        return sources;
    }

    public boolean isReading() {
        return sources.stream().anyMatch(CatalogSource::isReading);
    }

    public boolean isAdding() {
        return adding != null;
    }

    /** Reads every catalog again. Each keeps its last good listing until the read succeeds. */
    void refresh() {
        try {
            setSources(file.read());
        } catch (IOException e) {
            notifier.accept("Your catalogs cannot be read: " + FileErrors.cause(e) + ".");
        }
        sources.forEach(this::refresh);
    }

    private void refresh(CatalogSource source) {
        source.cancel();
        var monitor = new DownloadMonitor();
        source.reading = monitor;
        if (source.listing == null) {
            jobs.submit(
                    () -> client.saved(Addresses.indexOf(source.address)),
                    saved -> {
                        source.listing = source.listing().or(() -> saved).orElse(null);
                        onChange.run();
                    },
                    reportedByTheFetch -> {});
        }
        jobs.submit(
                () -> client.fetch(Addresses.indexOf(source.address), monitor),
                listing -> finish(source, monitor, listing, ""),
                failure -> finish(source, monitor, source.listing, failure.reason()));
    }

    private void finish(
            CatalogSource source, DownloadMonitor monitor, @Nullable CatalogListing listing, String failure) {
        if (!monitor.isCancelled()) {
            source.reading = null;
            source.listing = listing;
            source.failure = failure;
            onChange.run();
        }
    }

    /** Stops reading the catalogs, including a catalog that is being added. */
    public void cancel() {
        sources.forEach(CatalogSource::cancel);
        cancelAdding();
    }

    public void cancelAdding() {
        if (adding != null) {
            adding.cancel();
            adding = null;
        }
        onChange.run();
    }

    /** Adds a catalog if it can be read. One of the two listeners is called, unless the read is cancelled. */
    public void add(String typed, Runnable onAdded, Consumer<String> onFailure) {
        var monitor = new DownloadMonitor();
        cancelAdding();
        adding = monitor;
        addingAddress = typed;
        Consumer<Runnable> finish = outcome -> {
            if (!monitor.isCancelled()) {
                adding = null;
                outcome.run();
                onChange.run();
            }
        };
        jobs.submit(
                () -> client.fetch(typed, monitor),
                listing -> finish.accept(() -> save(listing, onAdded, onFailure)),
                failure -> finish.accept(() -> onFailure.accept(failure.message("No catalog was added."))));
        onChange.run();
    }

    private void save(CatalogListing listing, Runnable onAdded, Consumer<String> onFailure) {
        String address = listing.address().toString();
        try {
            setSources(file.update(
                    added -> added.with(address, known -> AddressComparison.isSameCatalog(known, listing.address()))));
        } catch (IOException e) {
            onFailure.accept(notSaved(e));
            return;
        }
        CatalogSource source = sourceOf(address);
        source.cancel();
        source.listing = listing;
        source.failure = "";
        onAdded.run();
    }

    void remove(CatalogSource source) {
        try {
            setSources(file.update(added -> added.without(source.address)));
            source.cancel();
            if (adding != null && isSameCatalog(source, addingAddress)) {
                cancelAdding();
            }
            Instant asked = Instant.now();
            jobs.run(() -> client.forget(Addresses.indexOf(source.address), asked), failure -> {
                // An address that is not valid has no saved copy.
                if (!(failure.cause() instanceof CatalogException)) {
                    notifier.accept(failure.message("The saved copy of the catalog was not removed."));
                }
            });
        } catch (IOException e) {
            notifier.accept(notSaved(e));
        }
        onChange.run();
    }

    private static boolean isSameCatalog(CatalogSource source, String typed) {
        try {
            return AddressComparison.isSameCatalog(source.address, Addresses.indexOf(typed));
        } catch (CatalogException notAnAddress) {
            return false;
        }
    }

    /** Downloads a pack's picture if necessary, and passes its file to {@code onLoaded} if the picture is available. */
    public void loadPreview(PackOffer offer, DownloadMonitor monitor, Consumer<Path> onLoaded) {
        jobs.submit(
                () -> client.preview(offer.listing(), offer.entry(), monitor),
                preview -> preview.ifPresent(onLoaded),
                failure -> {
                    // A picture that the host lacks is not reported, because the row already shows a blank picture.
                    if (!(failure.cause() instanceof CatalogException)) {
                        notifier.accept(failure.message("A pack's picture cannot be shown."));
                    }
                });
    }

    private void setSources(AddedCatalogs added) {
        sources = added.addresses().stream().distinct().map(this::sourceOf).toList();
    }

    private CatalogSource sourceOf(String address) {
        return sources.stream()
                .filter(source -> source.address.equals(address))
                .findFirst()
                .orElseGet(() -> new CatalogSource(address));
    }

    private static String notSaved(IOException cause) {
        return "Your catalogs cannot be saved: " + FileErrors.cause(cause) + ".";
    }
}
