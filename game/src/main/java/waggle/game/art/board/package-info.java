/**
 * Paints whole boards, their thumbnails and the pictures of the menus, and decides which objects are painted into
 * tiles.
 */
@NullMarked
package waggle.game.art.board;

import org.jspecify.annotations.NullMarked;
