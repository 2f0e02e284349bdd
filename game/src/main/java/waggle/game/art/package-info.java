/** The built-in art that several objects or screens share: SVG files, theme colours, the ground, hedges and insects. */
@NullMarked
package waggle.game.art;

import org.jspecify.annotations.NullMarked;
