/** The packer beside its peers, and at its limits. */
@NullMarked
package waggle.benchmarks.pack;

import org.jspecify.annotations.NullMarked;
