/** The tools that aim or sketch the previewed flight, and plant objects along it. */
@NullMarked
package waggle.editor.tool.flight;

import org.jspecify.annotations.NullMarked;
