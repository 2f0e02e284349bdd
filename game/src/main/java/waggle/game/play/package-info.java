/** The game loop of an open level, which joins the input, the attempt, the scene and the HUD. */
@NullMarked
package waggle.game.play;

import org.jspecify.annotations.NullMarked;
