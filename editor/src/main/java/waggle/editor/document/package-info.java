/** The open level, its selection and its undo history, without JavaFX. */
@NullMarked
package waggle.editor.document;

import org.jspecify.annotations.NullMarked;
