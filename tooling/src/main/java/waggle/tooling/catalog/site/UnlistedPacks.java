package waggle.tooling.catalog.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waggle.levels.format.JsonText;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.engine.Context;
import waggle.tooling.pack.build.HashedFiles;

/**
 * A file in the site that records the packs that Waggle wrote there but that the index does not list. The previous
 * version of each pack is kept, because hosts serve a cached index for some minutes. The other packs are deleted.
 */
final class UnlistedPacks {
    static final String FILE_NAME = ".waggle-unlisted";

    private static final String HEADING =
            "# Waggle wrote these packs, and index.json does not list them. Those with an id are kept for cached indexes.\n";
    private static final Pattern LINE = Pattern.compile("(" + SitePackTasks.PACK_ADDRESS + ") ?(.*)");
    private static final String NOT_KEPT = "";
    private static final Ownership OWNERSHIP =
            Ownership.provenByStart(HEADING.indexOf(','), start -> HEADING.startsWith(new String(start, UTF_8)));

    private final Path site;

    /** For each address, the key of the pack's id as a JSON string, or {@link #NOT_KEPT}. */
    private final Map<String, String> packs = new TreeMap<>();

    private Map<String, String> saved;

    UnlistedPacks(Context context) throws IOException {
        Path file = context.outputPath(FILE_NAME);
        site = Objects.requireNonNull(file.getParent());
        SafeFiles.requireReplaceable(file, OWNERSHIP);
        if (Files.exists(file)) {
            new String(Files.readAllBytes(file), UTF_8)
                    .lines()
                    .map(LINE::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> packs.put(line.group(1), line.group(2)));
        }
        saved = Map.copyOf(packs);
    }

    /**
     * Called before packs are copied, so that a later build can delete them if this build fails before it lists them.
     */
    void recordBeforeCopying(List<String> addresses) throws IOException {
        for (String address : addresses) {
            if (!Files.exists(site.resolve(address))) {
                packs.putIfAbsent(address, NOT_KEPT);
            }
        }
        save();
    }

    /** Called before the index is replaced by one with these entries. A pack that was withdrawn is not kept. */
    void recordBeforeListing(List<CatalogEntry> entries) throws IOException {
        Map<String, String> addressesById = new HashMap<>();
        entries.forEach(entry -> addressesById.put(CatalogEntry.keyOf(JsonText.string(entry.id())), entry.url()));
        Map<String, String> superseded = SiteOwnership.listedPacks(site);
        superseded.entrySet().removeIf(pack -> pack.getKey().equals(addressesById.get(pack.getValue())));
        Set<String> updatedIds = new HashSet<>(superseded.values());
        packs.replaceAll((address, id) -> updatedIds.contains(id) ? NOT_KEPT : id);
        packs.putAll(superseded);
        packs.replaceAll((address, id) -> addressesById.containsKey(id) ? id : NOT_KEPT);
        save();
    }

    /** Called once the index lists these entries. A deleted pack's previews are deleted too. */
    void deleteThoseNotKept(List<CatalogEntry> entries) throws IOException {
        entries.forEach(entry -> packs.remove(entry.url()));
        Set<String> stale = new HashSet<>();
        packs.forEach((address, id) -> {
            if (id.equals(NOT_KEPT)) {
                Collections.addAll(stale, address, SitePackTasks.previewStem(address));
            }
        });
        HashedFiles.deleteStale(
                site.resolve(SitePackTasks.PACKS_FOLDER),
                name -> stale.contains(SitePackTasks.PACKS_FOLDER + "/" + name));
        HashedFiles.deleteStale(
                site.resolve(SitePackTasks.PREVIEWS_FOLDER),
                name -> stale.contains(SitePackTasks.PREVIEWS_FOLDER + "/" + HashedFiles.stem(name)));
        packs.keySet().removeAll(stale);
        save();
    }

    private void save() throws IOException {
        if (packs.equals(saved)) {
            return;
        } else if (packs.isEmpty()) {
            SafeFiles.delete(site.resolve(FILE_NAME), OWNERSHIP);
        } else {
            StringBuilder text = new StringBuilder(HEADING);
            packs.forEach(
                    (address, id) -> text.append((address + " " + id).strip()).append('\n'));
            SafeFiles.write(site.resolve(FILE_NAME), OWNERSHIP, text.toString());
        }
        saved = Map.copyOf(packs);
    }
}
