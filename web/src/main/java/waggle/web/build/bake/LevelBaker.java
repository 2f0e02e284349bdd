package waggle.web.build.bake;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.PaintDepth;
import waggle.game.art.draw.Figure;
import waggle.game.art.theme.ThemePalette;
import waggle.levels.model.Level;
import waggle.levels.play.object.SpriteState;
import waggle.tooling.web.SiteImages;
import waggle.web.data.BadgePictures;
import waggle.web.data.BakedLevel;
import waggle.web.data.LevelDigest;
import waggle.web.data.Picture;

/** Bakes all the pictures of one level. Its time and memory are bounded, whatever the level holds. */
public final class LevelBaker {
    /** A thumbnail fits in this many pixels. The page also enlarges it, as an overview of the board. */
    private static final double THUMBNAIL_WIDTH = 560;

    private static final double THUMBNAIL_HEIGHT = 315;
    private static final float THUMBNAIL_QUALITY = 0.5f;

    /**
     * A level's art.
     *
     * @param images the content of each of the level's images, by name
     */
    public record BakedArt(BakedLevel level, Map<String, byte[]> images) {}

    private LevelBaker() {}

    /** {@code music} is the name of the level's own music in the site, or an empty string. */
    public static BakedArt bake(Level level, BoardArt art, String music) {
        var images = new LevelImages();
        List<Picture> ground = GroundBaker.bake(level, art, images);
        PlannedSprite bee = SpritePlanner.bee(level, art);
        PlannedSprite hive = SpritePlanner.hive(level, art);
        SpritePlanner.SpritePlan objects = SpritePlanner.objects(level, art);
        Map<String, PlannedPicture> badges = new HashMap<>();

        images.addGroup(bee.figures(state -> true), false);
        images.addGroup(hive.figures(state -> true), hive.custom());
        for (Map<String, PlannedPicture> group : BadgePlanner.plan(level, art)) {
            images.addGroup(
                    group.values().stream()
                            .map(PlannedPicture::figure)
                            .distinct()
                            .toList(),
                    false);
            badges.putAll(group);
        }
        addObjects(objects.sprites(), images);
        images.finish();

        Map<String, Picture> badgeParts = new HashMap<>();
        badges.forEach((key, planned) -> badgeParts.put(key, images.picture(planned)));
        return new BakedArt(
                new BakedLevel(
                        LevelDigest.write(level),
                        music,
                        List.copyOf(images.files().keySet()),
                        ThemePalette.of(level.theme()).outsideShade().getRGB() & 0xffffff,
                        ground,
                        objects.sprites().stream()
                                .map(sprite -> sprite.baked(images::picture))
                                .toList(),
                        objects.objectSprites(),
                        hive.baked(images::picture),
                        bee.baked(images::picture),
                        new BadgePictures(badgeParts)),
                images.files());
    }

    /** A JPEG of the whole board with everything on it. */
    public static byte[] thumbnail(Level level, BoardArt art) {
        double scale = Math.min(THUMBNAIL_WIDTH / level.width(), THUMBNAIL_HEIGHT / level.height());
        return SiteImages.smallJpeg(
                art.paint(PaintDepth.EVERYTHING, scale, 0, 0, (int) Math.ceil(level.width() * scale), (int)
                        Math.ceil(level.height() * scale)),
                THUMBNAIL_QUALITY);
    }

    /** Lines and the outlines of absent objects seldom recur in another level, so each sort shares one group. */
    private static void addObjects(List<PlannedSprite> sprites, LevelImages images) {
        Set<Figure> lines = new LinkedHashSet<>();
        Set<Figure> outlines = new LinkedHashSet<>();
        for (PlannedSprite sprite : sprites) {
            if (sprite.custom()) {
                images.addGroup(sprite.figures(state -> true), true);
            } else if (sprite.tiled()) {
                lines.addAll(sprite.figures(state -> true));
            } else {
                images.addGroup(sprite.figures(state -> state != SpriteState.ABSENT), false);
                outlines.addAll(sprite.figures(state -> state == SpriteState.ABSENT));
            }
        }
        images.addGroup(List.copyOf(lines), false);
        images.addGroup(List.copyOf(outlines), false);
    }
}
