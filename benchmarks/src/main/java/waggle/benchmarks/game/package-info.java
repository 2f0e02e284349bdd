/** The game's start-up, frame rate, restarts and memory, beside a bare FXGL window. */
@NullMarked
package waggle.benchmarks.game;

import org.jspecify.annotations.NullMarked;
