package waggle.tooling.catalog.client;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.AddressComparison;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.catalog.index.VersionOrder;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.store.PackOrigin;
import waggle.tooling.pack.store.PackStore;

/** Installs packs from catalogs and addresses. After any failure, the pack that was installed stays. */
public final class RemoteInstaller {
    /**
     * The errors that mean that a file is not where the listing says. Some hosts send their home page for a missing
     * file.
     */
    private static final Set<ProblemCode> FILE_MISSING = Set.of(
            ProblemCode.CHECKSUM_MISMATCH,
            ProblemCode.HTTP_ERROR,
            ProblemCode.WEB_PAGE_RECEIVED,
            ProblemCode.FILE_UNREADABLE);

    /** Compares a downloaded pack with what is installed now. */
    @FunctionalInterface
    private interface InstallCheck {
        /** Returns the origin to record for the pack, or empty if the pack should not be installed. */
        Optional<PackOrigin> originFor(PackInfo found) throws CatalogException, IOException;
    }

    private final CatalogClient client;
    private final PackStore store;

    public RemoteInstaller(CatalogClient client) {
        this.client = client;
        store = new PackStore(client.home);
    }

    /**
     * Installs a pack from a catalog. If the file does not match the listing, the index is read again, bypassing
     * caches.
     *
     * @param replace whether the user has agreed to replace a pack that came from elsewhere
     */
    public PackStore.Installed install(CatalogListing listing, String id, boolean replace, DownloadMonitor monitor)
            throws CatalogException {
        CatalogEntry entry = listing.entry(id);
        URI index = listing.address();
        Predicate<PackOrigin> isSamePlace = old -> AddressComparison.isFromCatalog(old, index);
        if (!replace) {
            checkMayReplace(entry.id(), index, isSamePlace);
        }
        return install(listing, entry, monitor, found -> {
                    if (!replace) {
                        checkMayReplace(found.id(), index, isSamePlace);
                    }
                    return Optional.of(PackOrigin.ofCatalog(index));
                })
                .orElseThrow();
    }

    /**
     * Installs one .beepack. Without {@code replace}, it replaces only a pack that came from the same catalog or
     * folder. If the file belongs to the installed pack's catalog, that catalog stays the pack's origin.
     */
    public PackStore.Installed install(URI address, boolean replace, DownloadMonitor monitor) throws CatalogException {
        return download(address, null, monitor, found -> {
                    Predicate<PackOrigin> isSamePlace = old -> holds(old, found.id(), address);
                    if (!replace) {
                        checkMayReplace(found.id(), address, isSamePlace);
                    }
                    return store.originOf(found.id())
                            .filter(old -> old.catalog() && isSamePlace.test(old))
                            .or(() -> Optional.of(PackOrigin.ofFile(address)));
                })
                .orElseThrow();
    }

    /**
     * Whether a file belongs to an origin. A catalog's files are those in its packs folder, and those in the same
     * folder as the file that it last listed for this pack.
     */
    private boolean holds(PackOrigin origin, String id, URI file) {
        try {
            URI address = Addresses.parse(origin.address());
            if (AddressComparison.isSameFolder(origin.catalog() ? address.resolve("packs/") : address, file)) {
                return true;
            }
            Optional<CatalogListing> listing = origin.catalog() ? client.saved(address) : Optional.empty();
            return listing.isPresent()
                    && listing.get().addressesOf(listing.get().entry(id), CatalogEntry::url).stream()
                            .anyMatch(listed -> AddressComparison.isSameFolder(listed, file));
        } catch (CatalogException notListed) {
            return false;
        }
    }

    /** Installs the catalog's version of a pack that came from it, if {@link #isWanted}. */
    Optional<PackStore.Installed> update(CatalogListing listing, String id, PackOrigin origin, DownloadMonitor monitor)
            throws CatalogException {
        CatalogEntry entry = listing.entry(id);
        return isWanted(id, entry.version(), origin)
                ? install(listing, entry, monitor, updateCheck(id, origin))
                : Optional.empty();
    }

    /** Installs the file at the address that a pack came from, if {@link #isWanted}. */
    Optional<PackStore.Installed> update(URI address, String id, PackOrigin origin, DownloadMonitor monitor)
            throws CatalogException {
        return download(address, null, monitor, found -> {
            if (!CatalogEntry.keyOf(found.id()).equals(CatalogEntry.keyOf(id))) {
                throw wrongPack(address, found, id);
            }
            return updateCheck(id, origin).originFor(found);
        });
    }

    private InstallCheck updateCheck(String id, PackOrigin origin) {
        return found -> isWanted(id, found.version(), origin) ? Optional.of(origin) : Optional.empty();
    }

    /** Whether the pack is still installed from this origin, and is either older than this version or damaged. */
    private boolean isWanted(String id, String version, PackOrigin origin) throws CatalogException {
        try {
            return store.originOf(id).map(PackOrigin::address).equals(Optional.of(origin.address()))
                    && store.installed(id)
                            .filter(old ->
                                    VersionOrder.compare(version, old.info().version()) <= 0)
                            .filter(store::isIntact)
                            .isEmpty();
        } catch (IOException e) {
            throw new CatalogException(Problem.unreadable(client.home.toString(), e));
        }
    }

    private Optional<PackStore.Installed> install(
            CatalogListing listing, CatalogEntry entry, DownloadMonitor monitor, InstallCheck check)
            throws CatalogException {
        try {
            return downloadListed(listing, entry, monitor, check);
        } catch (CatalogException e) {
            if (!FILE_MISSING.contains(e.code())) {
                throw e;
            }
            CatalogListing fresh;
            CatalogEntry changed;
            try {
                fresh = client.fetchPastCaches(listing.address(), monitor);
                changed = fresh.entry(entry.id());
            } catch (CatalogException firstFailureSaysMore) {
                monitor.checkNotCancelled(listing.address());
                throw e;
            }
            if (changed.equals(entry) || VersionOrder.compare(changed.version(), entry.version()) < 0) {
                throw e;
            }
            return downloadListed(fresh, changed, monitor, check);
        }
    }

    /** Tries each address where the file may be. If all of them fail, the first failure is reported. */
    private Optional<PackStore.Installed> downloadListed(
            CatalogListing listing, CatalogEntry entry, DownloadMonitor monitor, InstallCheck check)
            throws CatalogException {
        List<CatalogException> failures = new ArrayList<>();
        for (URI address : listing.addressesOf(entry, CatalogEntry::url)) {
            try {
                return download(address, entry, monitor, found -> {
                    // Without this check, a catalog entry could replace any installed pack, whatever id the entry
                    // lists.
                    if (!CatalogEntry.keyOf(found.id()).equals(CatalogEntry.keyOf(entry.id()))
                            || !found.version().equals(entry.version())) {
                        throw wrongPack(address, found, entry.id() + " " + entry.version());
                    }
                    return check.originFor(found);
                });
            } catch (CatalogException e) {
                if (!FILE_MISSING.contains(e.code()) && e.code() != ProblemCode.CONNECTION_FAILED) {
                    throw e;
                }
                failures.add(e);
            }
        }
        throw failures.get(0);
    }

    private Optional<PackStore.Installed> download(
            URI address, @Nullable CatalogEntry listed, DownloadMonitor monitor, InstallCheck check)
            throws CatalogException {
        try (var download = new PackDownload(client.home, address, listed)) {
            download.run(client.downloader, monitor);
            try {
                PackInfo info;
                try (Pack pack = Pack.open(download.file)) {
                    info = pack.info();
                }
                monitor.checkNotCancelled(address);
                Optional<PackOrigin> origin = check.originFor(info);
                if (origin.isEmpty()) {
                    return Optional.empty();
                }
                // Verifying a large pack takes a while, so the store repeats the check just before it replaces
                // anything.
                return Optional.of(store.install(
                        download.file,
                        monitor.asked(),
                        origin.get(),
                        () -> !monitor.isCancelled() && passes(check, info)));
            } catch (PackException e) {
                monitor.checkNotCancelled(address);
                throw download.refusal(e);
            } catch (IOException e) {
                throw DownloadErrors.unwritable(client.home, e);
            }
        }
    }

    private static boolean passes(InstallCheck check, PackInfo found) {
        try {
            return check.originFor(found).isPresent();
        } catch (CatalogException | IOException changedMeanwhile) {
            return false;
        }
    }

    private void checkMayReplace(String id, URI source, Predicate<PackOrigin> isSamePlace) throws CatalogException {
        Optional<PackStore.Installed> old;
        try {
            old = store.installed(id);
        } catch (IOException e) {
            throw new CatalogException(Problem.unreadable(client.home.toString(), e));
        }
        Optional<PackOrigin> oldOrigin = old.flatMap(store::originOf);
        if (old.isPresent() && oldOrigin.filter(isSamePlace).isEmpty()) {
            PackInfo info = old.get().info();
            throw new CatalogException(
                    ProblemCode.PACK_FROM_ELSEWHERE,
                    source,
                    info.id() + " " + info.version() + " is already installed from "
                            + oldOrigin
                                    .map(other -> Addresses.shortText(other.address()))
                                    .orElse("a file"));
        }
    }

    private static CatalogException wrongPack(URI address, PackInfo found, String wanted) {
        return new CatalogException(
                ProblemCode.PACK_MISMATCH,
                address,
                "the file holds " + found.id() + " " + found.version() + ", not " + wanted);
    }
}
