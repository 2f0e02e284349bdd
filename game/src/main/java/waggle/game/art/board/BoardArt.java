package waggle.game.art.board;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.object.ArtContext;
import waggle.game.art.object.ObjectViews;
import waggle.game.art.sprite.HiveSprites;
import waggle.game.art.sprite.InsectSprites;
import waggle.game.art.sprite.SignalBadge;
import waggle.game.art.sprite.SignalStyle;
import waggle.game.art.theme.Ground;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Sprite;
import waggle.levels.play.BoardState;
import waggle.levels.play.board.ArtProperties;
import waggle.levels.play.object.SpriteState;

/**
 * Paints one level, as it is at the start unless {@link #at} gives another moment. It is cheap to create, is
 * thread-safe and needs no display. A scale is always the number of device pixels per board pixel.
 */
public final class BoardArt implements ArtProperties {
    /** The smallest figures are this many device pixels across, however small their object. */
    private static final double SMALLEST_FIGURE = 4;

    private final Level level;
    private final ArtContext context;
    private @Nullable StaticLayerIndex layerIndex;

    public BoardArt(Level level, LevelAssets assets) {
        this(level, ArtContext.of(level, assets), null);
    }

    private BoardArt(Level level, ArtContext context, @Nullable StaticLayerIndex layerIndex) {
        this.level = level;
        this.context = context;
        this.layerIndex = layerIndex;
    }

    /**
     * The same art at another moment, which decides which objects are present or broken and what switches and timers
     * show. Objects are matched by id, so the moment may come from an earlier version of the level. The moment's flight
     * is copied.
     */
    public synchronized BoardArt at(BoardState moment) {
        return new BoardArt(level, context.at(moment.frozen()), layerIndex);
    }

    /** A signal's colour and symbol. A signal that no switch controls is grey, with a question mark. */
    public SignalStyle signalStyle(String signal) {
        return context.signalStyle(signal);
    }

    /** A signal's symbol on a disc of its colour, in a square of this many device pixels. */
    public CachedBitmap signalIcon(String signal, int size) {
        return CachedBitmap.of(Figures.stack(size / 2.0, new SignalBadge(signalStyle(signal), size / 2.3, 0)));
    }

    public ArtContext context() {
        return context;
    }

    /**
     * Whether {@link PaintDepth#STATIC} paints the object with this index. Other objects are drawn from their
     * {@link #look}.
     */
    @Override
    public boolean isStatic(int index) {
        return layerIndex().isStatic(index);
    }

    @Override
    public boolean hasCustomSprite(int index) {
        return ObjectViews.of(level.objects().get(index)).hasCustomSprite(context);
    }

    /**
     * An object's frames, to be centred on its position, or for a polygon on the centre of its bounds. For a wall, the
     * frame is one clump of hedge.
     */
    public SpriteAnimation look(LevelObject object, SpriteState state, double scale) {
        return ObjectViews.of(object).sprite(context, state, scale);
    }

    public SpriteAnimation hive(double scale) {
        return HiveSprites.of(level.hive(), context.assets(), scale);
    }

    /** The bee: flying, {@link SpriteState#RESTING}, or dizzy when {@link SpriteState#SPENT}. */
    public SpriteAnimation bee(SpriteState state, double scale) {
        return InsectSprites.bee(state, Figures.pixelRadius(level.physics().beeRadius(), scale), scale);
    }

    /** Does the same as {@link #paint}, and wraps the result for display. */
    public CachedBitmap tile(PaintDepth depth, double scale, int left, int top, int width, int height) {
        return CachedBitmap.uncached(paint(depth, scale, left, top, width, height));
    }

    /** The whole board with everything on it, centred in an image of this many pixels. */
    public CachedBitmap thumbnail(int width, int height) {
        double scale = Math.min(width / level.width(), height / level.height());
        return tile(
                PaintDepth.EVERYTHING,
                scale,
                (int) (level.width() * scale - width) / 2,
                (int) (level.height() * scale - height) / 2,
                width,
                height);
    }

    /**
     * Paints a new, opaque image of a rectangular window, which may reach beyond the board. The window is in device
     * pixels, measured from the board's top left corner.
     */
    public BufferedImage paint(PaintDepth depth, double scale, int left, int top, int width, int height) {
        var window = new Rectangle(left, top, width, height);
        BufferedImage pixels = ground().paint(scale, window);
        if (depth == PaintDepth.GROUND) {
            return pixels;
        }
        Graphics2D g = pixels.createGraphics();
        PaintTarget target = PaintTarget.over(g, scale, window);
        var visible = target.visibleBounds().grown(SMALLEST_FIGURE / scale);
        int[] indexes = layerIndex().near(visible);
        WindowPainter.paint(
                target,
                context,
                Arrays.stream(indexes).mapToObj(level.objects()::get).toList(),
                depth != PaintDepth.STATIC,
                i -> depth == PaintDepth.EVERYTHING || isStatic(indexes[i]));
        if (depth == PaintDepth.EVERYTHING) {
            paintHive(target);
        }
        g.dispose();
        return pixels;
    }

    Ground ground() {
        List<ImageFrame> background =
                level.background() == null ? List.of() : context.assets().frames(Sprite.of(level.background()));
        return new Ground(
                level.theme(), level.width(), level.height(), background.isEmpty() ? null : background.get(0));
    }

    void paintHive(PaintTarget target) {
        target.draw(
                hive(target.scale()).figure(0, 0),
                level.hive().x(),
                level.hive().y());
    }

    private synchronized StaticLayerIndex layerIndex() {
        if (layerIndex == null) {
            layerIndex = new StaticLayerIndex(level, context);
        }
        return layerIndex;
    }
}
