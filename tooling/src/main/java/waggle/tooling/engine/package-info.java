/**
 * An incremental build engine, {@link waggle.tooling.engine.Engine}, which records what each task reads and runs the
 * task again only when some of that has changed.
 */
@NullMarked
package waggle.tooling.engine;

import org.jspecify.annotations.NullMarked;
