/** Measures the size of the web player's sites, and the time that baking them takes. */
@NullMarked
package waggle.benchmarks.web;

import org.jspecify.annotations.NullMarked;
