/** Thread helpers for every module. */
@NullMarked
package waggle.levels.concurrent;

import org.jspecify.annotations.NullMarked;
