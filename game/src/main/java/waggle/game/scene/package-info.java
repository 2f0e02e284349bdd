/** A level being played in the game scene, and what every screen shares. */
@NullMarked
package waggle.game.scene;

import org.jspecify.annotations.NullMarked;
