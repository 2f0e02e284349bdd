/** Starts JavaFX quietly, or says in one line why it cannot start. */
@NullMarked
package waggle.game.startup;

import org.jspecify.annotations.NullMarked;
