/** Finds design mistakes in a level that reads without errors. */
@NullMarked
package waggle.levels.check;

import org.jspecify.annotations.NullMarked;
