package waggle.tooling.catalog.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waggle.levels.io.FileKinds;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.levels.model.FormatLimits;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogIndex;
import waggle.tooling.engine.Context;
import waggle.tooling.pack.format.Manifest;

/**
 * Decides whether a site's file with a fixed name, such as index.html, was written by Waggle or by the user. Only the
 * content decides, so that a site can be rebuilt without its cache and on any machine.
 */
final class SiteOwnership {
    private static final int MAX_PAGE_BYTES = 8 * FormatLimits.FILE_BYTES;
    private static final String STRING = "\"(?:[^\"\\\\\n]|\\\\.)*+\"";

    /** One pack's line in an index. Its groups are the id and the address. */
    private static final Pattern INDEX_ENTRY = Pattern.compile(
            ("\n    \\{\"id\": (%1$s), \"name\": %1$s, \"version\": %1$s, \"author\": %1$s, \"description\": %1$s,"
                            + " \"license\": %1$s, \"levels\": \\d+, \"size\": \\d+, \"sha256\": \"\\p{XDigit}{64}\","
                            + " \"url\": \"(%2$s)\", \"preview\": %1$s\\},?")
                    .formatted(STRING, SitePackTasks.PACK_ADDRESS));

    private static final Pattern INDEX = Pattern.compile(
            "\\{\n  \"format\": 1,\n  \"name\": %1$s,\n  \"description\": %1$s,\n  \"packs\": \\[(?:%2$s)*+\n  \\]\n\\}\n"
                    .formatted(STRING, INDEX_ENTRY.pattern()));

    /** The parts of the gallery that differ from one catalog to another. */
    private static final Pattern PAGE_CONTENT = Pattern.compile(String.join(
            "|",
            "(?s)<li id=\".*?(</li>\n|\\z)",
            "<p class=\"about\" dir=\"auto\">[^<]*</p>\n",
            " style=\"background-image: url\\(art/backdrop\\.jpg\\)\"",
            "<img src=\"art/logo\\.png\"[^>]*>\n",
            "(?<=<title>|<h1 dir=\"auto\">|<p class=\"count\">)[^<]+"));

    /**
     * The hash of each release's gallery page, with the catalog's content removed. A release that changes the page must
     * add its hash.
     */
    private static final Set<String> RELEASED_PAGES = Set.of("139f0b638cd8d9ff");

    /**
     * The pictures' pixels can differ between machines, so a picture is recognised by the size, encoder and quality in
     * its header.
     */
    private static final Map<String, Ownership> BY_NAME = Map.of(
            CatalogIndex.FILE_NAME,
            Ownership.provenByStart(2 * FormatLimits.FILE_BYTES, SiteOwnership::isIndex),
            GalleryPage.FILE_NAME,
            Ownership.provenByStart(MAX_PAGE_BYTES, SiteOwnership::isPage),
            GalleryPage.LOGO,
            Ownership.provenByStart(41, header -> hash(header).equals("eec1664efe6b84ac")),
            GalleryPage.BACKDROP,
            Ownership.provenByStart(177, header -> hash(header).equals("ea363f3e8f560a9f")));

    private SiteOwnership() {}

    /** Returns the user's files that a build would overwrite. */
    static List<Path> foreignFiles(Path site, boolean withArt) throws IOException {
        List<String> names = new ArrayList<>(List.of(GalleryPage.FILE_NAME, CatalogIndex.FILE_NAME));
        if (withArt) {
            Collections.addAll(names, GalleryPage.LOGO, GalleryPage.BACKDROP);
        }
        List<Path> foreign = new ArrayList<>();
        for (String name : names) {
            if (!SafeFiles.isReplaceable(site.resolve(name), of(name))) {
                foreign.add(site.resolve(name));
            }
        }
        return foreign;
    }

    /** Writes one of the files with a fixed name, unless a file of the user's has appeared there during the build. */
    static void write(Context context, String name, byte[] bytes) throws IOException {
        SafeFiles.requireReplaceable(context.outputPath(name), of(name));
        context.write(name, bytes);
    }

    /** Maps the address of each pack in the site's current index to the key of the pack's id, as a JSON string. */
    static Map<String, String> listedPacks(Path site) throws IOException {
        Map<String, String> packs = new TreeMap<>();
        Path index = site.resolve(CatalogIndex.FILE_NAME);
        if (FileKinds.isFile(index)) {
            Matcher entry = INDEX_ENTRY.matcher(text(Files.readAllBytes(index)));
            while (entry.find()) {
                packs.put(entry.group(2), CatalogEntry.keyOf(entry.group(1)));
            }
        }
        return packs;
    }

    private static Ownership of(String name) {
        return BY_NAME.getOrDefault(name, Ownership.NEW_FILE);
    }

    /**
     * Whether Waggle wrote this index, even if it is truncated. A hand-written index has another layout or other
     * addresses.
     */
    private static boolean isIndex(byte[] bytes) {
        Matcher index = INDEX.matcher(text(bytes));
        return index.matches() || (index.hitEnd() && !index.lookingAt());
    }

    /**
     * Whether Waggle wrote this page, even if it is truncated. A page whose markup or style was edited belongs to the
     * user.
     */
    private static boolean isPage(byte[] bytes) {
        String frame = withoutContent(text(bytes));
        String presentFrame = withoutContent(GalleryPage.html(new CatalogIndex("", "", List.of()), Map.of(), false));
        return RELEASED_PAGES.contains(hash(frame.getBytes(UTF_8)))
                || (!frame.isEmpty() && presentFrame.startsWith(frame));
    }

    private static String withoutContent(String page) {
        return PAGE_CONTENT.matcher(page).replaceAll("");
    }

    /** Git on Windows changes the line breaks of a site that is cloned. */
    private static String text(byte[] bytes) {
        return new String(bytes, UTF_8).replace("\r\n", "\n");
    }

    private static String hash(byte[] bytes) {
        return Sha256.of(bytes).substring(0, Manifest.HASH_DIGITS);
    }
}
