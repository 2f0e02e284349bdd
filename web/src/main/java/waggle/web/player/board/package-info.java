/** Drawing the ground and the display list on the page's canvas. */
@NullMarked
package waggle.web.player.board;

import org.jspecify.annotations.NullMarked;
