package waggle.game.entity;

import org.jspecify.annotations.Nullable;
import waggle.game.gameplay.BoardState;
import waggle.game.graphics.Figure;
import waggle.levels.model.Point;

/**
 * A small picture over an object that follows the state of the board, such as its signal's symbol with a timer.
 *
 * @param offset from the middle of the object, in board pixels
 */
public record Badge(Point offset, BadgeSource source) {
    /** Gives the picture for a moment and a scale, or null for none. */
    public interface BadgeSource {
        @Nullable
        Figure figure(BoardState board, double scale);
    }
}
