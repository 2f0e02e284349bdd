/** The screens that show during and after a level: the pause, the result and the celebrations. */
@NullMarked
package waggle.game.menu.level;

import org.jspecify.annotations.NullMarked;
