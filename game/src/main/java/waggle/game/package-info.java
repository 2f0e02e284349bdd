/** The game's entry points (the {@code play} command and the editor's play-test), and the wiring of its parts. */
@NullMarked
package waggle.game;

import org.jspecify.annotations.NullMarked;
