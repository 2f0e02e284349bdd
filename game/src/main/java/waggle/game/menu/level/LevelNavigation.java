package waggle.game.menu.level;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Replay;

/**
 * Connects an open level to the screen or program that opened it.
 *
 * @param next what may be played next; evaluated after each flight, since a flight can unlock a level
 * @param onFlight receives each of the player's flights as it ends
 * @param remix opens a copy in the editor; null where the editor is the host
 * @param escapeExits whether Esc exits the level instead of pausing
 */
public record LevelNavigation(
        ExitAction exit,
        Supplier<Optional<ExitAction>> next,
        Consumer<Replay> onFlight,
        @Nullable Runnable remix,
        boolean escapeExits) {}
