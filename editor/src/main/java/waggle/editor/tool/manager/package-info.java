/** The list of tools, and the classes that pass the pointer's input and commands to the active tool. */
@NullMarked
package waggle.editor.tool.manager;

import org.jspecify.annotations.NullMarked;
