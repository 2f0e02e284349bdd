package waggle.tooling.catalog.index;

import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.io.FileNames;

/**
 * One pack of a catalog. Long texts are cut, so that no pack can crowd out the others.
 *
 * @param size of the pack's file, in bytes
 * @param url the pack's address: relative to the index in a site, and absolute once an index has been read
 * @param preview the address of its picture, or ""
 */
public record CatalogEntry(
        String id,
        String name,
        String version,
        String author,
        String description,
        String license,
        int levels,
        long size,
        String sha256,
        String url,
        String preview) {
    static final int MAX_LINE = 200;
    static final int MAX_DESCRIPTION = 2000;

    public CatalogEntry {
        name = cut(name.isBlank() ? id : name, MAX_LINE);
        author = cut(author, MAX_LINE);
        description = cut(description, MAX_DESCRIPTION);
        license = cut(license, MAX_LINE);
    }

    static String cut(String text, int codePoints) {
        return text.codePointCount(0, text.length()) <= codePoints
                ? text
                : text.substring(0, text.offsetByCodePoints(0, codePoints - 1)) + "…";
    }

    /** Returns a key that is equal for two ids whose packs would replace each other when installed. */
    public static String keyOf(String id) {
        return FileNames.toLowerCaseNfc(id);
    }

    public CatalogEntry withAddresses(String otherUrl, String otherPreview) {
        return new CatalogEntry(
                id, name, version, author, description, license, levels, size, sha256, otherUrl, otherPreview);
    }

    public JsonObjectBuilder toJson() {
        return new JsonObjectBuilder()
                .put("id", id)
                .put("name", name)
                .put("version", version)
                .put("author", author)
                .put("description", description)
                .put("license", license)
                .put("levels", levels)
                .put("size", size)
                .put("sha256", sha256)
                .put("url", url)
                .put("preview", preview);
    }
}
