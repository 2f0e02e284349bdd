package waggle.levels.play.board;

/** What the animation needs to know of a level's art. Objects are given by their index in the level. */
public interface ArtProperties {
    /** Whether the object is painted into the ground, and so is left out of the display list. */
    boolean isStatic(int object);

    /** Whether the object is drawn with the level's own picture. */
    boolean hasCustomSprite(int object);
}
