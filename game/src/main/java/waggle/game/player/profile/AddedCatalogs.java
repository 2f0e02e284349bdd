package waggle.game.player.profile;

import java.util.List;
import java.util.function.Predicate;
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

    /** Adds an address. It replaces any other spelling of the same address, because this spelling is known to work. */
    public AddedCatalogs with(String address, Predicate<String> isSameCatalog) {
        Stream<String> known = addresses.stream().map(other -> isSameCatalog.test(other) ? address : other);
        return new AddedCatalogs(
                Stream.concat(known, Stream.of(address)).distinct().toList(), extras);
    }

    public AddedCatalogs without(String address) {
        return new AddedCatalogs(
                addresses.stream().filter(other -> !other.equals(address)).toList(), extras);
    }
}
