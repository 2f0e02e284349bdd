/** Paints whole boards, their thumbnails and the pictures of the menus. */
@NullMarked
package waggle.game.art.board;

import org.jspecify.annotations.NullMarked;
