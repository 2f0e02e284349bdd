package waggle.tooling.pack.store;

import java.net.URI;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;

/** Where an installed pack was downloaded from. */
public record PackOrigin(
        @Key(required = true, help = "The address of a catalog's index, or of the pack's own file.")
        String address,

        @Key(help = "Whether that is a catalog.") boolean catalog,

        @Key(help = "The pack's id, which finds this origin once the pack is broken. Older files have none.")
        String id,

        JsonExtras extras)
        implements JsonRecord {
    public static PackOrigin ofCatalog(URI index) {
        return new PackOrigin(index.toString(), true, "", JsonExtras.NONE);
    }

    public static PackOrigin ofFile(URI pack) {
        return new PackOrigin(pack.toString(), false, "", JsonExtras.NONE);
    }

    PackOrigin withId(String packId) {
        return new PackOrigin(address, catalog, packId, extras);
    }
}
