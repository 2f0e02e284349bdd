/** The game's ways in: the {@code play} command, and the editor's play-test. */
@NullMarked
package waggle.game;

import org.jspecify.annotations.NullMarked;
