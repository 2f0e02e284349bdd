/** Mathematical functions that give the same bits on every JVM and in every browser. */
@NullMarked
package waggle.levels.math;

import org.jspecify.annotations.NullMarked;
