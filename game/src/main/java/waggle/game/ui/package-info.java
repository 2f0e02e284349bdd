/** The game's own widgets, which work alike by key and by pointer. */
@NullMarked
package waggle.game.ui;

import org.jspecify.annotations.NullMarked;
