/** The tools that turn the pointer's input on the board into edits, with no toolkit. */
@NullMarked
package waggle.editor.tool;

import org.jspecify.annotations.NullMarked;
