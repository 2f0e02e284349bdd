/** Measures how often and how fast the solver clears levels that are known to have a solution. */
@NullMarked
package waggle.benchmarks.solver;

import org.jspecify.annotations.NullMarked;
