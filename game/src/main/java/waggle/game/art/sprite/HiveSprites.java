package waggle.game.art.sprite;

import java.util.List;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Shadows;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.Hive;
import waggle.levels.model.Sprite;

/** The hive's art. */
public final class HiveSprites {
    public static final BuiltInSvg SVG = new BuiltInSvg("hive", "stand skep flag");

    private HiveSprites() {}

    /** The level's sprite for the hive if it has one that can be read, else the built-in one. */
    public static SpriteAnimation of(Hive hive, LevelAssets assets, double scale) {
        Sprite sprite = hive.sprite();
        List<ImageFrame> frames = sprite == null ? List.of() : assets.frames(sprite);
        double radius = Figures.pixelRadius(hive.radius(), scale);
        return sprite == null || frames.isEmpty()
                ? SpriteAnimation.still(scale, Shadows.withShadow(SVG, radius, 1.35))
                : new SpriteAnimation(
                        scale,
                        frames.size(),
                        sprite.fps(),
                        (frame, heading) -> frames.get(frame).fitted(radius));
    }
}
