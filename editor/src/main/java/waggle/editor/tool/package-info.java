/** The tools that turn the pointer's input on the board into edits, without JavaFX. */
@NullMarked
package waggle.editor.tool;

import org.jspecify.annotations.NullMarked;
