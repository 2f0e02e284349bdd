/** Draws the ground, the display list, the aim guide and the particles of each frame in FXGL's scene. */
@NullMarked
package waggle.game.world.render;

import org.jspecify.annotations.NullMarked;
