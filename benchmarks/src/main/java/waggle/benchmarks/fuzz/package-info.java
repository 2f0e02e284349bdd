/** Fuzzes every reader with Jazzer. The only outcomes allowed are a result or a clear refusal. */
@NullMarked
package waggle.benchmarks.fuzz;

import org.jspecify.annotations.NullMarked;
