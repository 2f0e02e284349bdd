/** The player's progress and settings, and how they are kept safe on disk. Needs no JavaFX. */
@NullMarked
package waggle.game.profile;

import org.jspecify.annotations.NullMarked;
