package waggle.game.art;

import java.awt.Color;
import java.util.List;
import java.util.function.BiFunction;
import waggle.levels.model.Decoration;
import waggle.levels.model.Flower;
import waggle.levels.model.Hive;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Sprite;
import waggle.levels.model.Theme;
import waggle.levels.model.Wormhole;

/** Chooses each object's look: its own sprite if that can be read, else its kind's. */
final class ObjectSprites {
    static final BuiltInSvg HIVE = new BuiltInSvg("hive", "stand skep flag");

    private static final double WHIRL_REPEAT = 60;
    private static final double WHIRL_REPEATS_PER_SECOND = 2.5;

    /** A whirlwind is large, so it gets as many frames as fit in this many pixels. With too few it stands still. */
    private static final double WHIRL_PIXELS = 3_000_000;

    private static final int FEWEST_WHIRL_FRAMES = 3;
    private static final int MOST_WHIRL_FRAMES = 8;

    private final Theme theme;
    private final LevelAssets assets;
    private final WormholeSprites wormholes;

    ObjectSprites(Level level, LevelAssets assets) {
        theme = level.theme();
        this.assets = assets;
        wormholes = new WormholeSprites(level.objects());
    }

    /** A radius in device pixels, rounded so that nearly equal objects share their pixels. */
    static double pixels(double radius, double scale) {
        return Math.max(1, Math.rint(radius * scale * 2) / 2);
    }

    /** A wall is drawn along its line, so its look is one clump of it. */
    SpriteAnimation of(LevelObject object, SpriteState state, double scale) {
        Sprite sprite = object.sprite();
        List<ImageFrame> own = sprite == null ? List.of() : assets.frames(sprite);
        double radius = pixels(
                object instanceof RoundObject round
                        ? round.radius()
                        : object instanceof PolylineObject line ? line.reach() : 0,
                scale);
        if (sprite != null && !own.isEmpty()) {
            return new SpriteAnimation(
                    scale,
                    own.size(),
                    sprite.fps(),
                    (frame, heading) -> pictured(object, state, own.get(frame), radius, scale, heading));
        }
        return switch (object.kind()) {
            case FLOWER -> SpriteAnimation.still(scale, FlowerFigures.of((Flower) object, state, radius));
            case STAR -> SpriteAnimation.still(scale, standing(new BuiltInSvg("pickups", "star"), radius, 1.5));
            case DEWDROP -> SpriteAnimation.still(scale, standing(new BuiltInSvg("pickups", "dewdrop"), radius, 1.5));
            case WASP, ROAMING_WASP -> InsectSprites.wasp(state, radius, scale);
            case HORNET -> InsectSprites.hornet(state, radius, scale);
            case WEB -> SpriteAnimation.still(scale, new BuiltInSvg("web", "web").disc(radius, 1.15));
            case WALL -> SpriteAnimation.still(scale, HedgePainter.clump(theme, 0, radius));
            case SPEED_STRIP ->
                zone(
                        (RectangularObject) object,
                        scale,
                        (length, width) -> new SpeedStripFigure(length, width, scale, state == SpriteState.ACTIVE));
            case WORMHOLE -> wormholes.look((Wormhole) object, radius, scale);
            case MUSHROOM ->
                SpriteAnimation.still(scale, standing(new BuiltInSvg("mushroom", "mushroom"), radius, 1.4));
            case WIND ->
                zone((RectangularObject) object, scale, (length, width) -> new WindFigure(length, width, scale));
            case WHIRLWIND -> whirlwind(radius, scale);
            case HONEY -> SpriteAnimation.still(scale, new BuiltInSvg("honey", "honey").disc(radius, 1.15));
            case BOX, CIRCLE, OVAL, STAR_SHAPE, POLYGON, TEXT, IMAGE ->
                SpriteAnimation.still(scale, DecorationFigures.of((Decoration) object, scale, null));
        };
    }

    SpriteAnimation hive(Hive hive, double scale) {
        Sprite sprite = hive.sprite();
        List<ImageFrame> own = sprite == null ? List.of() : assets.frames(sprite);
        double radius = pixels(hive.radius(), scale);
        return sprite == null || own.isEmpty()
                ? SpriteAnimation.still(scale, standing(HIVE, radius, 1.35))
                : new SpriteAnimation(
                        scale,
                        own.size(),
                        sprite.fps(),
                        (frame, heading) -> own.get(frame).fitted(radius));
    }

    private static Figure pictured(
            LevelObject object, SpriteState state, ImageFrame picture, double radius, double scale, double heading) {
        if (object instanceof Decoration decoration) {
            return DecorationFigures.of(decoration, scale, picture);
        } else if (object instanceof RectangularObject rectangle) {
            Figure zone =
                    new ImageFrame.Stretched(picture, rectangle.along() * scale / 2, rectangle.across() * scale / 2);
            return (state == SpriteState.ACTIVE ? new Figures.Washed(zone, new Color(0x70fff6b0, true)) : zone)
                    .rotated(rectangle.angle());
        }
        Figure fitted = picture.fitted(radius);
        return switch (object.kind()) {
            case FLOWER -> FlowerFigures.wilted(fitted, state);
            case WASP, ROAMING_WASP, HORNET ->
                Figures.stack(radius * Math.sqrt(2), new Figures.Prepared(fitted).rotated(heading));
            default -> fitted;
        };
    }

    private static Figure standing(BuiltInSvg svg, double radius, double margin) {
        return Figures.stack(radius * margin, InsectSprites.shadow(radius, 0.14), svg.disc(radius, margin));
    }

    private static SpriteAnimation zone(
            RectangularObject rectangle, double scale, BiFunction<Double, Double, Figure> upright) {
        return SpriteAnimation.still(
                scale, upright.apply(rectangle.along(), rectangle.across()).rotated(rectangle.angle()));
    }

    private static SpriteAnimation whirlwind(double radius, double scale) {
        Figure air = new Figures.Prepared(new BuiltInSvg("whirlwind", "whirlwind").disc(radius, 1.05));
        int fitting = (int) Math.min(MOST_WHIRL_FRAMES, WHIRL_PIXELS / (4 * air.halfWidth() * air.halfHeight()));
        int frames = fitting < FEWEST_WHIRL_FRAMES ? 1 : fitting;
        return new SpriteAnimation(
                scale,
                frames,
                frames * WHIRL_REPEATS_PER_SECOND,
                (frame, heading) -> Figures.stack(air.halfWidth(), air.rotated(-frame * WHIRL_REPEAT / frames)));
    }
}
