/** The tools that add objects and stamps to the board. */
@NullMarked
package waggle.editor.tool.place;

import org.jspecify.annotations.NullMarked;
