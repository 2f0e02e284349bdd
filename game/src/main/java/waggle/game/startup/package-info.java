/** Starts JavaFX and opens windows, or reports in one line why it cannot. */
@NullMarked
package waggle.game.startup;

import org.jspecify.annotations.NullMarked;
