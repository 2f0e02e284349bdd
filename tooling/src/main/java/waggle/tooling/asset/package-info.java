/** Finds and checks the images and music that levels refer to. */
@NullMarked
package waggle.tooling.asset;

import org.jspecify.annotations.NullMarked;
