/** Runs slow work off the thread that draws. */
@NullMarked
package waggle.editor.background;

import org.jspecify.annotations.NullMarked;
