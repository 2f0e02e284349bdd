/** Finds design slips in a level that reads without fault. */
@NullMarked
package waggle.levels.check;

import org.jspecify.annotations.NullMarked;
