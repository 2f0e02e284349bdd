/** Kills a process, or fills its disk, while it writes. */
@NullMarked
package waggle.benchmarks.crash;

import org.jspecify.annotations.NullMarked;
