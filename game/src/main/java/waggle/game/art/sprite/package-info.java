/** Paints the sprites, badges and icons that no single kind of object owns. */
@NullMarked
package waggle.game.art.sprite;

import org.jspecify.annotations.NullMarked;
