/** The player's progress and settings, and how they are kept safe on disk. Needs no JavaFX. */
@NullMarked
package waggle.game.saved;

import org.jspecify.annotations.NullMarked;
