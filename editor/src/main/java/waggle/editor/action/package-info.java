/** Actions, each with an id, a menu, an icon and shortcuts, and the controls that run them. */
@NullMarked
package waggle.editor.action;

import org.jspecify.annotations.NullMarked;
