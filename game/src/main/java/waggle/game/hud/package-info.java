/** The HUD over the board: score, hints, minimap and debug overlay. */
@NullMarked
package waggle.game.hud;

import org.jspecify.annotations.NullMarked;
