/** How quickly commands start, and what the launcher's options are worth. */
@NullMarked
package waggle.benchmarks.launcher;

import org.jspecify.annotations.NullMarked;
