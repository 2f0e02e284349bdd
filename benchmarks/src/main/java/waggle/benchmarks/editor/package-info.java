/** Measures how quickly the editor responds. */
@NullMarked
package waggle.benchmarks.editor;

import org.jspecify.annotations.NullMarked;
