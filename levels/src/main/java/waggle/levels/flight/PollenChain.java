package waggle.levels.flight;

import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Flower;

/** Reads and changes the pollen that a bee carries, and how many flowers of that species it has touched in a row. */
public final class PollenChain {
    private static final List<Flower.Species> SPECIES = List.of(Flower.Species.values());

    private final int highest;
    /** The key of a value that is the species' index plus 1, or 0 for no pollen. */
    private final int speciesKey;

    private final int countKey;

    PollenChain(int highest, ValueKeys keys) {
        this.highest = highest;
        speciesKey = keys.next();
        countKey = keys.next();
    }

    /**
     * The species of the bee's pollen. It is null until the bee touches a flower with a species in a level with chains.
     */
    public Flower.@Nullable Species species(Flight flight) {
        int stored = (int) flight.state().objectValues.get(speciesKey);
        return stored == 0 ? null : SPECIES.get(stored - 1);
    }

    /** The multiplier of the last flower that gave pollen, or 0 if none has. */
    public int count(Flight flight) {
        return (int) flight.state().objectValues.get(countKey);
    }

    /** Takes a flower's pollen, and returns the new count. */
    public int collect(FlightState flight, Flower.Species species) {
        ObjectValues values = flight.objectValues;
        int stored = SPECIES.indexOf(species) + 1;
        int count = values.get(speciesKey) == stored ? Math.min(highest, (int) values.get(countKey) + 1) : 1;
        values.set(speciesKey, stored);
        values.set(countKey, count);
        return count;
    }
}
