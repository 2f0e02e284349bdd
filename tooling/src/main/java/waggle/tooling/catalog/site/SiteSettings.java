package waggle.tooling.catalog.site;

import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;

/** The content of a catalog.json, an optional file in the folder of packs. */
public record SiteSettings(
        @Key(help = "The catalog's name, on its page and in the game.")
        String name,

        @Key(help = "What the catalog offers.") String description,

        @Key(lenient = true, help = "Where the site is served. A link's preview needs it to show a pack's cover.")
        String url,

        JsonExtras extras)
        implements JsonRecord {
    static final String FILE_NAME = "catalog.json";
}
