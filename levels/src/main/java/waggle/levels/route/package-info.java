/** Steers the bee along a line that a designer has sketched. */
@NullMarked
package waggle.levels.route;

import org.jspecify.annotations.NullMarked;
