/** What the benchmarks share. */
@NullMarked
package waggle.benchmarks;

import org.jspecify.annotations.NullMarked;
