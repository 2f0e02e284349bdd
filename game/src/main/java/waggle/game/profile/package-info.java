/** The player's stored progress, settings and key bindings, and their save files. Needs no JavaFX. */
@NullMarked
package waggle.game.profile;

import org.jspecify.annotations.NullMarked;
