/** One animator for each kind of object, which decides what the object shows at a moment and how it sounds. */
@NullMarked
package waggle.levels.play.object;

import org.jspecify.annotations.NullMarked;
