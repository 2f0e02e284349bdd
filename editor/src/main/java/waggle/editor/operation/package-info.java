/** Edits as pure functions from level to level. */
@NullMarked
package waggle.editor.operation;

import org.jspecify.annotations.NullMarked;
