package waggle.web.build.bake;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import waggle.game.art.board.BoardArt;
import waggle.game.art.draw.DevicePixels;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.object.LineView;
import waggle.game.art.object.ObjectViews;
import waggle.game.art.wall.LineArt;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Sprite;
import waggle.levels.play.object.ObjectAnimator;
import waggle.levels.play.object.ObjectAnimators;
import waggle.levels.play.object.SpriteState;
import waggle.web.data.BakedLevel;

/**
 * Decides which pictures a level's sprites need, and at what resolution. If they would take too much memory or time,
 * it tries again with the largest pictures at half the size and the longest animations at half the frames. Ordinary
 * levels fit at the first try.
 */
final class SpritePlanner {
    /** How far a picture may reach from its centre at the first try, in its own pixels. */
    static final int LARGEST_REACH = 512;

    private static final int SMALLEST_REACH = 2;

    /** A small sprite has at least this many pixels for each board pixel, which is about what a phone shows. */
    private static final double SMALL_SCALE = 1.6;

    private static final double LARGE_SCALE = 1.05;

    /** In board pixels. Beyond this radius, the scale falls from {@link #SMALL_SCALE} to {@link #LARGE_SCALE}. */
    private static final double SMALL_RADIUS = 60;

    private static final double LINE_SCALE = 1.25;

    /** A line's bounds may be this many times as long as a picture may reach, since it covers little of them. */
    private static final double LINE_LENGTH = 8;

    /** The limit on the work for one level. Painting one pixel is one unit. */
    private static final double MOST_WORK = 12_000_000;

    private static final double FRAME_WORK = 20;

    /** The work of testing one point of a line against one tile. */
    private static final double CROSSING_WORK = 0.05;

    /**
     * A level's sprites.
     *
     * @param objectSprites as in {@link BakedLevel}
     */
    record SpritePlan(List<PlannedSprite> sprites, List<Integer> objectSprites) {}

    private final Level level;
    private final BoardArt art;
    private final int largestReach;
    private final Set<Figure> counted = new HashSet<>();
    private double work;

    private SpritePlanner(Level level, BoardArt art, int largestReach) {
        this.level = level;
        this.art = art;
        this.largestReach = largestReach;
    }

    static SpritePlan objects(Level level, BoardArt art) {
        return withinLimit(level, art, SpritePlanner::planObjects);
    }

    static PlannedSprite hive(Level level, BoardArt art) {
        Sprite own = level.hive().sprite();
        return withinLimit(
                level,
                art,
                planner -> planner.sprite(
                        own != null,
                        List.of(SpriteState.NORMAL),
                        level.hive().radius(),
                        (state, scale) -> art.hive(scale)));
    }

    static PlannedSprite bee(Level level, BoardArt art) {
        return withinLimit(
                level,
                art,
                planner -> planner.sprite(
                        false,
                        List.of(SpriteState.NORMAL, SpriteState.RESTING, SpriteState.SPENT),
                        level.physics().beeRadius(),
                        art::bee));
    }

    private static <T> T withinLimit(Level level, BoardArt art, Function<SpritePlanner, T> plan) {
        for (int reach = LARGEST_REACH; ; reach /= 2) {
            var planner = new SpritePlanner(level, art, reach);
            T planned = plan.apply(planner);
            if (!planner.isOverLimit()) {
                return planned;
            }
        }
    }

    /** The last try is never over the limit: it has one tiny picture for each state of an object. */
    private boolean isOverLimit() {
        return work > MOST_WORK && largestReach > SMALLEST_REACH;
    }

    private SpritePlan planObjects() {
        Map<PlannedSprite, Integer> indexes = new LinkedHashMap<>();
        List<Integer> objectSprites = new ArrayList<>();
        for (int i = 0; i < level.objects().size() && !isOverLimit(); i++) {
            objectSprites.add(
                    art.isStatic(i) ? BakedLevel.STATIC : indexes.computeIfAbsent(object(i), unused -> indexes.size()));
        }
        return new SpritePlan(List.copyOf(indexes.keySet()), objectSprites);
    }

    private PlannedSprite object(int index) {
        LevelObject object = level.objects().get(index);
        ObjectAnimator<?> animator = ObjectAnimators.of(object);
        List<SpriteState> states = new ArrayList<>(animator.states());
        if (!object.when().isEmpty()) {
            states.add(SpriteState.ABSENT);
        }
        if (ObjectViews.of(object) instanceof LineView line) {
            Map<SpriteState, List<PlannedLayer>> layers = new EnumMap<>(SpriteState.class);
            states.forEach(state -> layers.put(state, tiles(line, object.bounds(), state)));
            return new PlannedSprite(art.hasCustomSprite(index), true, layers);
        }
        return sprite(
                art.hasCustomSprite(index),
                states,
                animator.spriteRadius() / ObjectAnimator.OVERHANG,
                (state, scale) -> art.look(object, state, scale));
    }

    private PlannedSprite sprite(
            boolean custom,
            List<SpriteState> states,
            double radius,
            BiFunction<SpriteState, Double, SpriteAnimation> animations) {
        double scale = scaleFor(Math.max(1, radius));
        Map<SpriteState, List<PlannedLayer>> layers = new EnumMap<>(SpriteState.class);
        for (SpriteState state : states) {
            List<PlannedLayer> split = PlannedLayer.split(
                    animations.apply(state, scale), scale, largestReach, largestReach / SMALLEST_REACH);
            split.forEach(this::count);
            layers.put(state, split);
        }
        return new PlannedSprite(custom, false, layers);
    }

    /**
     * The radius in pixels is rounded up to a power of the square root of two. Objects of nearly the same size then
     * have the same pictures, which all levels share.
     */
    private double scaleFor(double radius) {
        double wanted = Math.max(SMALL_SCALE * Math.min(radius, SMALL_RADIUS), LARGE_SCALE * radius);
        double rounded = Math.rint(Math.pow(2, Math.ceil(2 * Math.log(wanted) / Math.log(2)) / 2));
        return Math.min(rounded, largestReach) / radius;
    }

    private List<PlannedLayer> tiles(LineView view, Bounds bounds, SpriteState state) {
        Bounds painted = bounds.grown(LineArt.OVERHANG);
        double scale = Math.min(LINE_SCALE, LINE_LENGTH * largestReach / Math.max(painted.width(), painted.height()));
        LineArt line = view.lineArt(art.context(), state, scale);
        Rectangle window = DevicePixels.covering(painted.grown(line.reach()), scale);
        work += CROSSING_WORK
                * line.line().points().size()
                * Math.ceil(window.getWidth() / LineArt.TILE)
                * Math.ceil(window.getHeight() / LineArt.TILE);
        if (isOverLimit()) {
            return List.of();
        }
        Point centre = bounds.centre();
        List<PlannedLayer> layers = line.tiles(scale, window).stream()
                .map(tile -> PlannedLayer.still(new PlannedPicture(
                        line.figure(scale, tile),
                        scale,
                        tile.getCenterX() / scale - centre.x(),
                        tile.getCenterY() / scale - centre.y())))
                .toList();
        layers.forEach(this::count);
        return layers;
    }

    private void count(PlannedLayer layer) {
        work += FRAME_WORK * (layer.frames().size() - 1);
        for (PlannedPicture picture : layer.frames()) {
            Figure figure = picture.figure();
            if (counted.add(figure)) {
                work += 4 * (figure.halfWidth() + 1) * (figure.halfHeight() + 1) + figure.detailWork();
            }
        }
    }
}
