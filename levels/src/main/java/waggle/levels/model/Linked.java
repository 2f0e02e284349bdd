package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** The trait of an object that sends the bee to another of its kind. The link is its key {@code to}. */
public interface Linked extends RoundObject {
    /** The id of the object that it leads to, or null for an exit only. */
    @Nullable
    String to();
}
