package waggle.game.art.object;

import waggle.game.art.asset.LevelAssets;
import waggle.game.art.sprite.SignalStyle;
import waggle.levels.model.Level;
import waggle.levels.model.Theme;
import waggle.levels.play.BoardState;

/**
 * What an object's art may depend on, besides the object itself.
 *
 * @param chains whether the level has pollen chains
 * @param board the board's state at the moment to paint
 */
public record ArtContext(Theme theme, LevelAssets assets, LinkGroups linkGroups, boolean chains, BoardState board) {
    /** The context at the level's start. */
    public static ArtContext of(Level level, LevelAssets assets) {
        return new ArtContext(
                level.theme(), assets, new LinkGroups(level.objects()), level.hasChains(), BoardState.atStart(level));
    }

    public ArtContext at(BoardState moment) {
        return new ArtContext(theme, assets, linkGroups, chains, moment);
    }

    public SignalStyle signalStyle(String signal) {
        return SignalStyle.of(board.signal(signal).index());
    }
}
