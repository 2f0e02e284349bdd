/** The entry points that start the game and wire its parts together. */
@NullMarked
package waggle.game.app;

import org.jspecify.annotations.NullMarked;
