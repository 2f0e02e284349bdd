package waggle.tooling.catalog.client;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.pack.store.PackOrigin;
import waggle.tooling.pack.store.PackStore;

/**
 * Installs newer versions of packs and repairs broken packs, each from its origin. A failure of one pack does not stop
 * the others.
 */
public final class PackUpdater {
    /** The new versions of the packs that were replaced, and the problems that occurred. */
    public record UpdateResult(List<PackStore.Installed> updated, List<Problem> problems) {}

    private final CatalogClient client;
    private final RemoteInstaller installer;
    private final PackStore store;
    private final DownloadMonitor monitor;
    private final List<PackStore.Installed> updated = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    /** Each catalog is read only once. Its value is empty if the reading failed. */
    private final Map<URI, Optional<CatalogListing>> listings = new HashMap<>();

    private PackUpdater(CatalogClient client, DownloadMonitor monitor) {
        this.client = client;
        this.monitor = monitor;
        installer = new RemoteInstaller(client);
        store = new PackStore(client.home);
    }

    /** Updates the packs with these ids. If there are no ids, it updates every pack that was downloaded. */
    public static UpdateResult update(CatalogClient client, List<String> ids, DownloadMonitor monitor) {
        var updater = new PackUpdater(client, monitor);
        updater.updateAll(ids);
        return new UpdateResult(List.copyOf(updater.updated), List.copyOf(updater.problems));
    }

    private void updateAll(List<String> ids) {
        Map<String, String> wanted = new LinkedHashMap<>();
        ids.forEach(id -> wanted.put(CatalogEntry.keyOf(id), id));
        PackStore.Contents contents = store.list();
        for (PackStore.Installed pack : contents.packs()) {
            String id = pack.info().id();
            boolean named = wanted.remove(CatalogEntry.keyOf(id)) != null;
            Optional<PackOrigin> origin = store.originOf(pack);
            if (origin.isPresent() && (named || ids.isEmpty())) {
                update(id, origin.get(), false);
            } else if (named) {
                problems.add(Problem.error(
                        ProblemCode.ORIGIN_UNKNOWN,
                        id,
                        "it was installed from a file, so there is nowhere to update it from"));
            }
        }
        for (PackStore.Broken pack : contents.broken()) {
            boolean named = wanted.remove(CatalogEntry.keyOf(pack.id())) != null;
            if (pack.id().isEmpty()) {
                problems.add(Problem.error(pack.code(), pack.file().toString(), pack.cause()));
            } else if (named || ids.isEmpty()) {
                repair(pack, named);
            }
        }
        wanted.values()
                .forEach(id -> problems.add(Problem.error(
                        ProblemCode.PACK_NOT_INSTALLED, id, "no installed pack has this id. See 'waggle list'")));
    }

    private void repair(PackStore.Broken pack, boolean named) {
        Problem problem;
        try {
            Optional<PackOrigin> origin = store.originOf(pack.id());
            if (pack.code() == ProblemCode.NEWER_FORMAT) {
                // The pack is not damaged. A newer Waggle that shares this home folder can play it.
                problem = Problem.error(pack.code(), pack.id(), pack.cause());
            } else if (origin.isPresent()) {
                update(pack.id(), origin.get(), true);
                return;
            } else {
                problem = Problem.error(
                        ProblemCode.ORIGIN_UNKNOWN,
                        pack.id(),
                        "it is broken, and where it came from is not known. Install it again, or uninstall it");
            }
        } catch (IOException e) {
            problem = Problem.unreadable(pack.file().toString(), e);
        }
        problems.add(named ? problem : problem.asWarning());
    }

    private void update(String id, PackOrigin origin, boolean broken) {
        try {
            URI address = Addresses.parse(origin.address());
            if (!origin.catalog()) {
                installer.update(address, id, origin, monitor).ifPresent(updated::add);
            } else {
                Optional<CatalogListing> listing = listings.computeIfAbsent(address, this::fetch);
                if (listing.isPresent()) {
                    installer.update(listing.get(), id, origin, monitor).ifPresent(updated::add);
                }
            }
        } catch (CatalogException e) {
            if (e.code() == ProblemCode.PACK_NOT_LISTED) {
                Problem problem = Problem.error(e.code(), origin.address(), "the catalog no longer lists " + id);
                problems.add(broken ? problem : problem.asWarning());
            } else if (e.code() == ProblemCode.INSTALL_SUPERSEDED) {
                problems.add(e.problems().get(0).asWarning());
            } else {
                problems.addAll(e.problems());
            }
        }
    }

    private Optional<CatalogListing> fetch(URI address) {
        try {
            return Optional.of(client.fetch(address, monitor));
        } catch (CatalogException e) {
            problems.addAll(e.problems());
            return Optional.empty();
        }
    }
}
