/** The speed of the flight rules. */
@NullMarked
package waggle.benchmarks.rules;

import org.jspecify.annotations.NullMarked;
