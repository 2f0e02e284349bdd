/** Measures the editor in a window. */
@NullMarked
package waggle.benchmarks.editor;

import org.jspecify.annotations.NullMarked;
