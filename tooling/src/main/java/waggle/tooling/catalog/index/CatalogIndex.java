package waggle.tooling.catalog.index;

import java.util.List;
import java.util.stream.Collectors;
import waggle.levels.format.JsonText;

/** The content of an index.json. Its name and description may be empty. */
public record CatalogIndex(String name, String description, List<CatalogEntry> packs) {
    public static final String FILE_NAME = "index.json";

    static final int FORMAT = 1;

    public CatalogIndex {
        name = CatalogEntry.cut(name, CatalogEntry.MAX_LINE);
        description = CatalogEntry.cut(description, CatalogEntry.MAX_DESCRIPTION);
        packs = List.copyOf(packs);
    }

    /** Writes one line for each pack, so that a diff of the site shows which packs changed. */
    public String text() {
        String lines = packs.stream().map(pack -> "\n    " + pack.toJson()).collect(Collectors.joining(","));
        return "{\n  \"format\": " + FORMAT + ",\n  \"name\": " + JsonText.string(name) + ",\n  \"description\": "
                + JsonText.string(description) + ",\n  \"packs\": [" + lines + "\n  ]\n}\n";
    }
}
