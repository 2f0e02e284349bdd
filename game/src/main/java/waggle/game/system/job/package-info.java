/** Runs work off the UI thread and logs its failures, for both the game and the editor. */
@NullMarked
package waggle.game.system.job;

import org.jspecify.annotations.NullMarked;
