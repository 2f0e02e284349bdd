package waggle.game.object;

import waggle.game.asset.LevelAssets;
import waggle.levels.model.Level;
import waggle.levels.model.Theme;

/** What an object's art may depend on, besides the object itself. */
public record ArtContext(Theme theme, LevelAssets assets, LinkGroups linkGroups) {
    public static ArtContext of(Level level, LevelAssets assets) {
        return new ArtContext(level.theme(), assets, new LinkGroups(level.objects()));
    }
}
