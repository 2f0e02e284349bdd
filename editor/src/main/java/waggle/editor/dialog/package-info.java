/** Questions and messages, shown inside the window. */
@NullMarked
package waggle.editor.dialog;

import org.jspecify.annotations.NullMarked;
