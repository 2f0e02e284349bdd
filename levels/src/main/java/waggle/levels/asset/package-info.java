/** Finds and checks the images and music that levels refer to. */
@NullMarked
package waggle.levels.asset;

import org.jspecify.annotations.NullMarked;
