/** How long the board takes to paint. */
@NullMarked
package waggle.benchmarks.art;

import org.jspecify.annotations.NullMarked;
