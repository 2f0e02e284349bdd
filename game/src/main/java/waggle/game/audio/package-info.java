/** Synthesised effects and tunes, levels' own music, and the one thread that mixes them. */
@NullMarked
package waggle.game.audio;

import org.jspecify.annotations.NullMarked;
