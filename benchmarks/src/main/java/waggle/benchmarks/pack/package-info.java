/** Compares the packer with other build tools, and tests it at its limits. */
@NullMarked
package waggle.benchmarks.pack;

import org.jspecify.annotations.NullMarked;
