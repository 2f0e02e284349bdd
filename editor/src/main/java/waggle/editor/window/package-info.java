/** Puts the editor's window together and defines its actions. */
@NullMarked
package waggle.editor.window;

import org.jspecify.annotations.NullMarked;
