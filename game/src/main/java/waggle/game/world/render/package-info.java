/** Draws the ground and the display list of each frame in FXGL's scene. */
@NullMarked
package waggle.game.world.render;

import org.jspecify.annotations.NullMarked;
