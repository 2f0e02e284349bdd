/** The panels round the board. */
@NullMarked
package waggle.editor.panel;

import org.jspecify.annotations.NullMarked;
