/** What the readers of images and music share: file types, errors and warnings. */
@NullMarked
package waggle.levels.media;

import org.jspecify.annotations.NullMarked;
