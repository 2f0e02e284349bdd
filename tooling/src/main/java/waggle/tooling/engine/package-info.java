/**
 * An incremental build engine. Tasks are plain functions; the engine records what each one reads and runs it again
 * only when some of that has changed. Start at {@link waggle.tooling.engine.Engine}.
 */
@NullMarked
package waggle.tooling.engine;

import org.jspecify.annotations.NullMarked;
