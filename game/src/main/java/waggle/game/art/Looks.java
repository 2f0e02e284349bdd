package waggle.game.art;

import java.awt.Color;
import java.util.List;
import java.util.function.BiFunction;
import waggle.levels.model.Decoration;
import waggle.levels.model.Disc;
import waggle.levels.model.Flower;
import waggle.levels.model.Hive;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Line;
import waggle.levels.model.Slab;
import waggle.levels.model.Sprite;
import waggle.levels.model.Theme;
import waggle.levels.model.Wormhole;

/** Chooses each object's look: its own sprite if that can be read, else its kind's. */
final class Looks {
    static final Svg HIVE = new Svg("hive", "stand skep flag");

    private static final double WHIRL_REPEAT = 60;
    private static final double WHIRL_REPEATS_PER_SECOND = 2.5;

    /** A whirlwind is large, so it gets as many frames as fit in this many pixels. With too few it stands still. */
    private static final double WHIRL_PIXELS = 3_000_000;

    private static final int FEWEST_WHIRL_FRAMES = 3;
    private static final int MOST_WHIRL_FRAMES = 8;

    private final Theme theme;
    private final LevelAssets assets;
    private final Wormholes wormholes;

    Looks(Level level, LevelAssets assets) {
        theme = level.theme();
        this.assets = assets;
        wormholes = new Wormholes(level.objects());
    }

    /** A radius in device pixels, rounded so that nearly equal objects share their pixels. */
    static double pixels(double radius, double scale) {
        return Math.max(1, Math.rint(radius * scale * 2) / 2);
    }

    /** A wall is drawn along its line, so its look is one clump of it. */
    Flipbook of(LevelObject object, State state, double scale) {
        Sprite sprite = object.sprite();
        List<Picture> own = sprite == null ? List.of() : assets.frames(sprite);
        double radius = pixels(
                object instanceof Disc disc ? disc.radius() : object instanceof Line line ? line.reach() : 0, scale);
        if (sprite != null && !own.isEmpty()) {
            return new Flipbook(
                    scale,
                    own.size(),
                    sprite.fps(),
                    (frame, heading) -> pictured(object, state, own.get(frame), radius, scale, heading));
        }
        return switch (object.kind()) {
            case FLOWER -> Flipbook.still(scale, Flowers.of((Flower) object, state, radius));
            case STAR -> Flipbook.still(scale, standing(new Svg("pickups", "star"), radius, 1.5));
            case DEWDROP -> Flipbook.still(scale, standing(new Svg("pickups", "dewdrop"), radius, 1.5));
            case WASP, ROAMING_WASP -> Fliers.wasp(state, radius, scale);
            case HORNET -> Fliers.hornet(state, radius, scale);
            case WEB -> Flipbook.still(scale, new Svg("web", "web").disc(radius, 1.15));
            case WALL -> Flipbook.still(scale, Hedges.clump(theme, 0, radius));
            case SPEED_STRIP ->
                zone((Slab) object, scale, (length, width) -> new Strip(length, width, scale, state == State.ACTIVE));
            case WORMHOLE -> wormholes.look((Wormhole) object, radius, scale);
            case MUSHROOM -> Flipbook.still(scale, standing(new Svg("mushroom", "mushroom"), radius, 1.4));
            case WIND -> zone((Slab) object, scale, (length, width) -> new Breeze(length, width, scale));
            case WHIRLWIND -> whirlwind(radius, scale);
            case HONEY -> Flipbook.still(scale, new Svg("honey", "honey").disc(radius, 1.15));
            case BOX, CIRCLE, OVAL, STAR_SHAPE, POLYGON, TEXT, IMAGE ->
                Flipbook.still(scale, Decorations.of((Decoration) object, scale, null));
        };
    }

    Flipbook hive(Hive hive, double scale) {
        Sprite sprite = hive.sprite();
        List<Picture> own = sprite == null ? List.of() : assets.frames(sprite);
        double radius = pixels(hive.radius(), scale);
        return sprite == null || own.isEmpty()
                ? Flipbook.still(scale, standing(HIVE, radius, 1.35))
                : new Flipbook(
                        scale,
                        own.size(),
                        sprite.fps(),
                        (frame, heading) -> own.get(frame).fitted(radius));
    }

    private static Figure pictured(
            LevelObject object, State state, Picture picture, double radius, double scale, double heading) {
        if (object instanceof Decoration decoration) {
            return Decorations.of(decoration, scale, picture);
        } else if (object instanceof Slab slab) {
            Figure zone = new Picture.Stretched(picture, slab.along() * scale / 2, slab.across() * scale / 2);
            return (state == State.ACTIVE ? new Figures.Washed(zone, new Color(0x70fff6b0, true)) : zone)
                    .rotated(slab.angle());
        }
        Figure fitted = picture.fitted(radius);
        return switch (object.kind()) {
            case FLOWER -> Flowers.wilted(fitted, state);
            case WASP, ROAMING_WASP, HORNET ->
                Figures.stack(radius * Math.sqrt(2), new Figures.Prepared(fitted).rotated(heading));
            default -> fitted;
        };
    }

    private static Figure standing(Svg svg, double radius, double margin) {
        return Figures.stack(radius * margin, Fliers.shadow(radius, 0.14), svg.disc(radius, margin));
    }

    private static Flipbook zone(Slab slab, double scale, BiFunction<Double, Double, Figure> upright) {
        return Flipbook.still(scale, upright.apply(slab.along(), slab.across()).rotated(slab.angle()));
    }

    private static Flipbook whirlwind(double radius, double scale) {
        Figure air = new Figures.Prepared(new Svg("whirlwind", "whirlwind").disc(radius, 1.05));
        int fitting = (int) Math.min(MOST_WHIRL_FRAMES, WHIRL_PIXELS / (4 * air.halfWidth() * air.halfHeight()));
        int frames = fitting < FEWEST_WHIRL_FRAMES ? 1 : fitting;
        return new Flipbook(
                scale,
                frames,
                frames * WHIRL_REPEATS_PER_SECOND,
                (frame, heading) -> Figures.stack(air.halfWidth(), air.rotated(-frame * WHIRL_REPEAT / frames)));
    }
}
