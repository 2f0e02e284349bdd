/** Starts JavaFX quietly, or says in one line why it cannot start. */
@NullMarked
package waggle.game.boot;

import org.jspecify.annotations.NullMarked;
