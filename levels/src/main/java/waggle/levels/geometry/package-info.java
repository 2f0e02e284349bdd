/** Measures and shapes of lines that both the animation and the art need. */
@NullMarked
package waggle.levels.geometry;

import org.jspecify.annotations.NullMarked;
