/** Applies the player's settings to the running game. Their stored form is in {@code waggle.game.profile}. */
@NullMarked
package waggle.game.settings;

import org.jspecify.annotations.NullMarked;
