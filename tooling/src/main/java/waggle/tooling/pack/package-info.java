/** The packer: the tasks that turn a pack's folder into a built pack. */
@NullMarked
package waggle.tooling.pack;

import org.jspecify.annotations.NullMarked;
