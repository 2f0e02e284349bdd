/** The player's actions, and the keys and buttons that are bound to them. */
@NullMarked
package waggle.game.input;

import org.jspecify.annotations.NullMarked;
