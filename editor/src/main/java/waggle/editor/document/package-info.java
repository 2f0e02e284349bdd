/** The open level, its selection and its undo history, with no toolkit. */
@NullMarked
package waggle.editor.document;

import org.jspecify.annotations.NullMarked;
