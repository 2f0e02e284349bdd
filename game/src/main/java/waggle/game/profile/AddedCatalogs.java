package waggle.game.profile;

import java.util.List;
import java.util.stream.Stream;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;

/** The content of catalogs.json. */
public record AddedCatalogs(
        @Key(help = "The address of each catalog's index.") List<String> addresses, JsonExtras extras)
        implements JsonRecord {
    public AddedCatalogs {
        addresses = List.copyOf(addresses);
    }

    public AddedCatalogs with(String address) {
        return new AddedCatalogs(
                Stream.concat(addresses.stream(), Stream.of(address)).distinct().toList(), extras);
    }

    public AddedCatalogs without(String address) {
        return new AddedCatalogs(
                addresses.stream().filter(other -> !other.equals(address)).toList(), extras);
    }
}
