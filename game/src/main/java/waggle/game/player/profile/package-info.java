/** The player's progress and settings, and the files that hold them. */
@NullMarked
package waggle.game.player.profile;

import org.jspecify.annotations.NullMarked;
