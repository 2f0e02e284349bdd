/** Finds files by glob patterns, with the same answer on every platform. */
@NullMarked
package waggle.levels.glob;

import org.jspecify.annotations.NullMarked;
