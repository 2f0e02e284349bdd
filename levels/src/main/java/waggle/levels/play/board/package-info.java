/** Animates a whole board during an attempt, and gives a front end the list of what to draw in each frame. */
@NullMarked
package waggle.levels.play.board;

import org.jspecify.annotations.NullMarked;
