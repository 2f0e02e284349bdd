/** The score, map, hints and buttons that are shown over the board. */
@NullMarked
package waggle.game.play.hud;

import org.jspecify.annotations.NullMarked;
