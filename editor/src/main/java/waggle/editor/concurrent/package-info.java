/** Runs slow work off the thread that draws. */
@NullMarked
package waggle.editor.concurrent;

import org.jspecify.annotations.NullMarked;
