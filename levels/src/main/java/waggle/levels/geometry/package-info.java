/** The geometry of lines and star shapes that the animation and the art need. */
@NullMarked
package waggle.levels.geometry;

import org.jspecify.annotations.NullMarked;
