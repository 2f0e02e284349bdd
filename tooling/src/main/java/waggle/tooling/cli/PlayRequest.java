package waggle.tooling.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of {@code play}.
 *
 * @param target a level file, built pack or pack folder
 * @param at the moment of the screenshot, in seconds since the launch
 */
public record PlayRequest(
        @Nullable Path target,
        boolean classic,
        @Nullable Long seed,
        @Nullable ReplayArgument replay,
        @Nullable Path record,
        @Nullable Path screenshot,
        @Nullable Double at) {}
