/** How the editor treats each kind of object, in the only package of the editor that may name a kind. */
@NullMarked
package waggle.editor.object;

import org.jspecify.annotations.NullMarked;
