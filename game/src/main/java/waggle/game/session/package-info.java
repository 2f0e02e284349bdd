/** A level being played in the game scene, and what every screen shares. */
@NullMarked
package waggle.game.session;

import org.jspecify.annotations.NullMarked;
