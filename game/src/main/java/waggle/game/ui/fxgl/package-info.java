/** Starts FXGL and embeds it in a window, and is the only code that uses its static facade. */
@NullMarked
package waggle.game.ui.fxgl;

import org.jspecify.annotations.NullMarked;
