/** The one place that starts FXGL and talks to its static facade. */
@NullMarked
package waggle.game.fxgl;

import org.jspecify.annotations.NullMarked;
