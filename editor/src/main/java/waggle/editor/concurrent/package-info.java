/** Runs slow work off the UI thread. */
@NullMarked
package waggle.editor.concurrent;

import org.jspecify.annotations.NullMarked;
