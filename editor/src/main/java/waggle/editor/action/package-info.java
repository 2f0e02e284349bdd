/** What the user can ask for: each action once, with its menu, icon and shortcuts. */
@NullMarked
package waggle.editor.action;

import org.jspecify.annotations.NullMarked;
