/** Opens, saves and recovers the levels in the tabs, imports their assets, and stores the user's stamps. */
@NullMarked
package waggle.editor.file;

import org.jspecify.annotations.NullMarked;
