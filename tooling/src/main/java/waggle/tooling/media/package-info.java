/** What the readers of images and music share: file types, errors and warnings. */
@NullMarked
package waggle.tooling.media;

import org.jspecify.annotations.NullMarked;
