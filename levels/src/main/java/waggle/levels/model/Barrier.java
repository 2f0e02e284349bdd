package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** The trait of a polyline that the bee cannot cross, so that a route has to lead round it. */
public interface Barrier extends PolylineObject {
    /** The speed at or above which the bee breaks through and destroys the barrier, or null if it never breaks. */
    @Nullable
    Double breaksAt();
}
