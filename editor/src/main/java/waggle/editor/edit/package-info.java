/** Edits as pure functions from level to level. */
@NullMarked
package waggle.editor.edit;

import org.jspecify.annotations.NullMarked;
