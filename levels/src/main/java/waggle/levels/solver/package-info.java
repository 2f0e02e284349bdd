/** Searches a level for its best clearing flight, and rates the level by flying it as people would. */
@NullMarked
package waggle.levels.solver;

import org.jspecify.annotations.NullMarked;
