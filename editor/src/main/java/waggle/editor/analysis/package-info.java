/** Background analysis of the level: problems, the flight preview and the solver. */
@NullMarked
package waggle.editor.analysis;

import org.jspecify.annotations.NullMarked;
