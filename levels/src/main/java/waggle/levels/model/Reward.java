package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** The trait of an object that gives points. */
public interface Reward extends RoundObject {
    /**
     * All the points that the object can give, before a chain multiplies them. It is infinite for an endless reward.
     */
    double worth();

    /** The species of its pollen in a level with chains, or null if the object does not affect a chain. */
    default Flower.@Nullable Species species() {
        return null;
    }
}
