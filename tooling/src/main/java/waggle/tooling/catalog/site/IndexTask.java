package waggle.tooling.catalog.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordReader;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.FileNames;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogIndex;
import waggle.tooling.catalog.index.VersionOrder;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Task;
import waggle.tooling.web.LinkPreview;
import waggle.tooling.web.SiteImages;
import waggle.tooling.web.WebExporter;

/** Publishes the newest file of each pack and then writes index.json and index.html, unless any file has an error. */
final class IndexTask implements Task.Body<SiteEntries> {
    static final String PACK_FILES = "*.[bB][eE][eE][pP][aA][cC][kK]";

    static final String ADDRESS_OPTION = "address";

    private static final int LOGO_WIDTH = 544;
    private static final int BACKDROP_WIDTH = 1920;
    private static final int BACKDROP_HEIGHT = 1080;

    private record PackVersion(String file, CatalogEntry entry) {}

    private final SitePackTasks packs;
    private final Task<String> pageArt;
    private final boolean hasArt;
    private final PackPageTasks pages;
    private final SiteProgress progress;

    IndexTask(Engine engine, Path root, @Nullable SiteArt art, @Nullable WebExporter exporter, SiteProgress progress) {
        this.progress = progress;
        packs = new SitePackTasks(engine, root, art);
        Task<String> address = engine.task(
                "address",
                (context, unused) -> context.option(ADDRESS_OPTION)
                        .or(() -> LinkPreview.siteAddress(
                                settings(context, new ArrayList<>()).url()))
                        .orElse(""));
        pages = new PackPageTasks(engine, root, packs.publish, address, exporter, progress);
        hasArt = art != null;
        pageArt = engine.task("page art", (context, unused) -> {
            if (art != null) {
                SiteOwnership.write(context, GalleryPage.LOGO, SiteImages.png(art.logo(LOGO_WIDTH)));
                SiteOwnership.write(
                        context, GalleryPage.BACKDROP, SiteImages.jpeg(art.backdrop(BACKDROP_WIDTH, BACKDROP_HEIGHT)));
            }
            return "";
        });
    }

    @Override
    public SiteEntries run(Context context, String unused) throws IOException {
        List<Problem> problems = new ArrayList<>();
        SiteSettings settings = settings(context, problems);
        List<String> files = packFiles(context, problems);
        progress.filesFound(files.size());
        List<PackVersion> newest = newestVersions(files, context.runAll(packs.verify, files), problems);
        if (Problem.anyError(problems)) {
            return SiteEntries.failed(problems);
        } else if (files.isEmpty()) {
            problems.add(Problem.warning(
                    ProblemCode.CATALOG_EMPTY,
                    "",
                    SourceLocation.START,
                    "there is no .beepack file here, so the catalog is empty. 'waggle pack --out' puts one here"));
        }
        var unlisted = new UnlistedPacks(context);
        unlisted.recordBeforeCopying(newest.stream()
                .map(pack -> SitePackTasks.addressOf(pack.entry()))
                .toList());
        List<String> newestFiles = newest.stream().map(PackVersion::file).toList();
        List<CatalogEntry> entries = context.runAll(packs.publish, newestFiles).stream()
                .flatMap(published -> published.entries().stream())
                .sorted(Comparator.comparing(entry -> entry.name().toLowerCase(Locale.ROOT), FileNames::compareNatural))
                .toList();
        var index = new CatalogIndex(settings.name(), settings.description(), entries);
        byte[] json = index.text().getBytes(UTF_8);
        if (json.length > FormatLimits.FILE_BYTES) {
            problems.add(Problem.error(
                    ProblemCode.FILE_TOO_LARGE,
                    "",
                    "the index would be larger than 16 MB, which is the limit. Make two catalogs"));
            return SiteEntries.failed(problems);
        }
        context.run(pageArt, "");
        Map<String, PackLinks> links = new HashMap<>();
        for (PackLinks made : pages.run(context, newestFiles)) {
            links.put(newest.get(links.size()).entry().id(), made);
            problems.addAll(made.warnings());
        }
        unlisted.recordBeforeListing(entries);
        SiteOwnership.write(context, CatalogIndex.FILE_NAME, json);
        SiteOwnership.write(
                context,
                GalleryPage.FILE_NAME,
                GalleryPage.html(index, links, hasArt).getBytes(UTF_8));
        return new SiteEntries(entries, problems);
    }

    /** Runs after the index is written, so that no index or gallery ever names a file that is gone. */
    SiteEntries finish(Context context, SiteEntries site) throws IOException {
        if (!Problem.anyError(site.problems())) {
            NotFoundPage.writeIfAbsent(context);
            new UnlistedPacks(context).deleteThoseNotKept(site.entries());
            pages.deleteStale(context, site.entries());
        }
        return site;
    }

    private static SiteSettings settings(Context context, List<Problem> problems) {
        SiteSettings defaults = JsonRecord.defaults(SiteSettings.class);
        if (context.kind(SiteSettings.FILE_NAME) != Context.Kind.FILE) {
            return defaults;
        }
        try {
            byte[] bytes = context.scan(SiteSettings.FILE_NAME, RecordReader::readLimited)
                    .value();
            ParseResult<SiteSettings> parsed = RecordReader.read(bytes, SiteSettings.FILE_NAME, SiteSettings.class);
            problems.addAll(parsed.problems());
            SiteSettings settings = parsed.value().orElse(defaults);
            if (!settings.url().isEmpty()
                    && LinkPreview.siteAddress(settings.url()).isEmpty()) {
                problems.add(Problem.warning(
                        ProblemCode.WRONG_VALUE_TYPE,
                        SiteSettings.FILE_NAME,
                        parsed.sourceMap().ofKey("url"),
                        "\"url\" is ignored: " + LinkPreview.ADDRESS_RULE));
            }
            return settings;
        } catch (IOException e) {
            problems.add(Problem.unreadable(SiteSettings.FILE_NAME, e));
            return defaults;
        }
    }

    private static List<String> packFiles(Context context, List<Problem> problems) throws IOException {
        return context.find(List.of(PACK_FILES), 1, (file, cause) -> problems.add(Problem.unreadable(file, cause)));
    }

    private static List<PackVersion> newestVersions(
            List<String> files, List<SiteEntries> verified, List<Problem> problems) {
        Map<String, List<PackVersion>> versionsById = new TreeMap<>();
        for (int i = 0; i < files.size(); i++) {
            problems.addAll(verified.get(i).problems());
            for (CatalogEntry entry : verified.get(i).entries()) {
                versionsById
                        .computeIfAbsent(CatalogEntry.keyOf(entry.id()), id -> new ArrayList<>())
                        .add(new PackVersion(files.get(i), entry));
            }
        }
        Comparator<PackVersion> byVersion =
                Comparator.comparing(pack -> pack.entry().version(), VersionOrder::compare);
        List<PackVersion> newestVersions = new ArrayList<>();
        for (List<PackVersion> versions : versionsById.values()) {
            PackVersion newest = Collections.max(versions, byVersion);
            newestVersions.add(newest);
            HostLimits.check(newest.file(), newest.entry().size()).ifPresent(problems::add);
            for (PackVersion other : versions) {
                if (byVersion.compare(other, newest) == 0 && !other.entry().equals(newest.entry())) {
                    problems.add(Problem.error(
                            ProblemCode.DUPLICATE_VERSION,
                            other.file(),
                            newest.file() + " is also version " + newest.entry().version() + " of "
                                    + newest.entry().id() + ", and differs. Remove one, or give it another version"));
                }
            }
        }
        return newestVersions;
    }
}
