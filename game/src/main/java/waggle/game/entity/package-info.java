/** What the FXGL entities of a level share: sprite components, event times and the memory budget. */
@NullMarked
package waggle.game.entity;

import org.jspecify.annotations.NullMarked;
