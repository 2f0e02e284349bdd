/** The scene of an open level: its game loop, which joins input, gameplay, the renderer and the HUD. */
@NullMarked
package waggle.game.levelscene;

import org.jspecify.annotations.NullMarked;
