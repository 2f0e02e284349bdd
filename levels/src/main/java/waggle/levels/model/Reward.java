package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** The trait of an object that gives points. */
public interface Reward extends RoundObject {
    /** All the points that it can give, before any chain multiplies them; infinite if it never runs out. */
    double worth();

    /** The pollen that it gives in a level with chains, or null if it leaves a chain alone. */
    default Flower.@Nullable Species species() {
        return null;
    }
}
