/** What is drawn over the board during a level. */
@NullMarked
package waggle.game.hud;

import org.jspecify.annotations.NullMarked;
