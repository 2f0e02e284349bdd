/** A level being played in the game scene, and what every screen shares. */
@NullMarked
package waggle.game.levelscene;

import org.jspecify.annotations.NullMarked;
