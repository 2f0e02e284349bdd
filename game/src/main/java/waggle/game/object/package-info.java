/** One view for each kind of object: its sprite, its entity, its sounds and effects, its icon and its help. */
@NullMarked
package waggle.game.object;

import org.jspecify.annotations.NullMarked;
