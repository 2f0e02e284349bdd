/** Playing the game's sounds and music through Web Audio. */
@NullMarked
package waggle.web.player.sound;

import org.jspecify.annotations.NullMarked;
