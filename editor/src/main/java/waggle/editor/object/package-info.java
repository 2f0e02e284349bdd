/** How the editor treats each kind of object. No other package of the editor names a kind. */
@NullMarked
package waggle.editor.object;

import org.jspecify.annotations.NullMarked;
