/** The editor's dialogs, which are shown inside the window, and the native file choosers. */
@NullMarked
package waggle.editor.dialog;

import org.jspecify.annotations.NullMarked;
