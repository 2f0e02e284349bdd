/** Builds a pack from its source folder, as tasks of the build engine. */
@NullMarked
package waggle.tooling.pack.build;

import org.jspecify.annotations.NullMarked;
