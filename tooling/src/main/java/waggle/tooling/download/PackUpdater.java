package waggle.tooling.download;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.pack.PackInfo;
import waggle.levels.pack.PackOrigin;
import waggle.levels.pack.PackStore;
import waggle.tooling.catalog.Addresses;
import waggle.tooling.catalog.CatalogEntry;
import waggle.tooling.catalog.CatalogException;
import waggle.tooling.catalog.VersionOrder;

/** Installs newer versions of packs, each from where it came. One pack's failure does not stop the others. */
public final class PackUpdater {
    /** The packs that were replaced, as they now are. */
    public record UpdateResult(List<PackStore.Installed> updated, List<Problem> problems) {}

    private final CatalogClient client;
    private final RemoteInstaller installer;
    private final PackStore store;
    private final DownloadMonitor monitor;
    private final List<PackStore.Installed> updated = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    private PackUpdater(CatalogClient client, DownloadMonitor monitor) {
        this.client = client;
        this.monitor = monitor;
        installer = new RemoteInstaller(client);
        store = new PackStore(client.home);
    }

    /** Updates the packs with these ids, or with none, every pack that was downloaded. */
    public static UpdateResult update(CatalogClient client, List<String> ids, DownloadMonitor monitor) {
        var updater = new PackUpdater(client, monitor);
        updater.byOrigin(ids).forEach(updater::updateFrom);
        return new UpdateResult(List.copyOf(updater.updated), List.copyOf(updater.problems));
    }

    private Map<PackOrigin, List<PackInfo>> byOrigin(List<String> ids) {
        Map<String, String> wanted = new LinkedHashMap<>();
        ids.forEach(id -> wanted.put(CatalogEntry.keyOf(id), id));
        Map<PackOrigin, List<PackInfo>> packs = new LinkedHashMap<>();
        for (PackStore.Installed pack : store.list().packs()) {
            boolean named = wanted.remove(CatalogEntry.keyOf(pack.info().id())) != null;
            Optional<PackOrigin> origin = store.originOf(pack);
            if (origin.isPresent() && (named || ids.isEmpty())) {
                packs.computeIfAbsent(origin.get(), unused -> new ArrayList<>()).add(pack.info());
            } else if (named) {
                problems.add(Problem.error(
                        ProblemCode.ORIGIN_UNKNOWN,
                        pack.info().id(),
                        "it was installed from a file, so there is nowhere to update it from"));
            }
        }
        wanted.values()
                .forEach(id -> problems.add(Problem.error(
                        ProblemCode.PACK_NOT_INSTALLED, id, "no installed pack has this id. See 'waggle list'")));
        return packs;
    }

    private void updateFrom(PackOrigin origin, List<PackInfo> packs) {
        try {
            URI address = Addresses.parse(origin.address());
            CatalogListing listing = origin.catalog() ? client.fetch(address, monitor) : null;
            for (PackInfo pack : packs) {
                if (listing == null) {
                    installer.updateFromFile(pack, address, monitor).ifPresent(updated::add);
                } else {
                    updateFromCatalog(listing, pack);
                }
            }
        } catch (CatalogException e) {
            problems.addAll(e.problems());
        }
    }

    private void updateFromCatalog(CatalogListing listing, PackInfo pack) {
        try {
            if (VersionOrder.compare(listing.entry(pack.id()).version(), pack.version()) > 0) {
                updated.add(installer.install(listing, pack.id(), false, monitor));
            }
        } catch (CatalogException e) {
            problems.addAll(
                    e.code() == ProblemCode.PACK_NOT_LISTED
                            ? List.of(Problem.warning(
                                    e.code(),
                                    listing.address().toString(),
                                    SourceLocation.START,
                                    "the catalog no longer lists " + pack.id()))
                            : e.problems());
        }
    }
}
