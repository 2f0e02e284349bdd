package waggle.tooling.download;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.pack.Pack;
import waggle.levels.pack.PackException;
import waggle.levels.pack.PackInfo;
import waggle.levels.pack.PackOrigin;
import waggle.levels.pack.PackStore;
import waggle.tooling.catalog.Addresses;
import waggle.tooling.catalog.CatalogEntry;
import waggle.tooling.catalog.CatalogException;
import waggle.tooling.catalog.VersionOrder;

/** Installs packs from catalogs and addresses. After any failure, the pack that was installed stays. */
public final class RemoteInstaller {
    /** What a listing that is out of date leads to. */
    private static final Set<ProblemCode> STALE_INDEX =
            Set.of(ProblemCode.CHECKSUM_MISMATCH, ProblemCode.HTTP_ERROR, ProblemCode.FILE_UNREADABLE);

    /** Looks at a downloaded pack, and says whether to install it. */
    @FunctionalInterface
    private interface InstallCheck {
        boolean accepts(PackInfo info) throws CatalogException;
    }

    private final CatalogClient client;
    private final PackStore store;

    public RemoteInstaller(CatalogClient client) {
        this.client = client;
        store = new PackStore(client.home);
    }

    /**
     * Installs a catalog's pack. If the file is not as listed, it reads the index once more.
     *
     * @param replace whether the user has agreed to replace a pack that came from elsewhere
     */
    public PackStore.Installed install(CatalogListing listing, String id, boolean replace, DownloadMonitor monitor)
            throws CatalogException {
        CatalogEntry entry = listing.entry(id);
        PackOrigin origin = PackOrigin.ofCatalog(listing.address());
        if (!replace) {
            checkMayReplace(entry.id(), origin, origin::equals);
        }
        try {
            return install(entry, origin, monitor);
        } catch (CatalogException e) {
            if (!STALE_INDEX.contains(e.code())) {
                throw e;
            }
            return install(changedEntry(listing, entry, monitor).orElseThrow(() -> e), origin, monitor);
        }
    }

    /** Installs one .beepack. Without {@code replace}, it replaces only a pack from the same server. */
    public PackStore.Installed install(URI address, boolean replace, DownloadMonitor monitor) throws CatalogException {
        PackOrigin origin = PackOrigin.ofFile(address);
        return download(address, null, origin, monitor, info -> {
                    if (!replace) {
                        checkMayReplace(
                                info.id(),
                                origin,
                                old -> old.address()
                                        .startsWith(address.resolve("/").toString()));
                    }
                    return true;
                })
                .orElseThrow();
    }

    /** Installs the file at an address if it is a newer version of this pack. */
    Optional<PackStore.Installed> updateFromFile(PackInfo installed, URI address, DownloadMonitor monitor)
            throws CatalogException {
        return download(address, null, PackOrigin.ofFile(address), monitor, info -> {
            if (!CatalogEntry.keyOf(info.id()).equals(CatalogEntry.keyOf(installed.id()))) {
                throw wrongPack(address, info, installed.id());
            }
            return VersionOrder.compare(info.version(), installed.version()) > 0;
        });
    }

    private PackStore.Installed install(CatalogEntry entry, PackOrigin origin, DownloadMonitor monitor)
            throws CatalogException {
        URI address = URI.create(entry.url());
        return download(address, entry, origin, monitor, info -> {
                    // Otherwise an entry could replace any installed pack, whatever id it lists.
                    if (!CatalogEntry.keyOf(info.id()).equals(CatalogEntry.keyOf(entry.id()))
                            || !info.version().equals(entry.version())) {
                        throw wrongPack(address, info, entry.id() + " " + entry.version());
                    }
                    return true;
                })
                .orElseThrow();
    }

    /** The entry in a fresh index, if it differs and is no older. */
    private Optional<CatalogEntry> changedEntry(CatalogListing listing, CatalogEntry old, DownloadMonitor monitor) {
        try {
            return Optional.of(client.fetch(listing.address(), monitor).entry(old.id()))
                    .filter(entry -> !entry.equals(old) && VersionOrder.compare(entry.version(), old.version()) >= 0);
        } catch (CatalogException firstFailureSaysMore) {
            return Optional.empty();
        }
    }

    private Optional<PackStore.Installed> download(
            URI address, @Nullable CatalogEntry listed, PackOrigin origin, DownloadMonitor monitor, InstallCheck check)
            throws CatalogException {
        try (var download = new PackDownload(client.home, address, listed)) {
            download.run(client.downloader, monitor);
            try {
                PackInfo info;
                try (Pack pack = Pack.open(download.file)) {
                    info = pack.info();
                }
                monitor.checkNotCancelled(address);
                return check.accepts(info) ? Optional.of(store.install(download.file, origin)) : Optional.empty();
            } catch (PackException e) {
                throw download.refusal(e);
            } catch (IOException e) {
                throw DownloadErrors.unwritable(client.home, e);
            }
        }
    }

    private void checkMayReplace(String id, PackOrigin origin, Predicate<PackOrigin> isSamePlace)
            throws CatalogException {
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
                    origin.address(),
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
