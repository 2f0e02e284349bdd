package waggle.levels.play.object;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Point;
import waggle.levels.play.BoardState;

/**
 * A place on an object where a badge may show.
 *
 * @param offset from the middle of the object, in board pixels
 * @param content gives the badge for a state of the board, or null for none
 */
public record BadgeSlot(Point offset, Function<BoardState, @Nullable Badge> content) {
    /** Always shows the symbol of a signal. */
    static BadgeSlot ofSignal(Point offset, String signal, double radius) {
        return new BadgeSlot(offset, board -> Badge.SignalSymbol.of(board.signal(signal), radius));
    }

    /** The badge to show on an object whose centre is at this position, or null for none. */
    public @Nullable PlacedBadge placed(BoardState board, double x, double y) {
        Badge badge = content.apply(board);
        return badge == null ? null : new PlacedBadge(badge, x + offset.x(), y + offset.y());
    }
}
