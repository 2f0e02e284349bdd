package waggle.game.object;

import com.almasb.fxgl.entity.component.Component;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import javafx.scene.shape.Shape;
import waggle.game.asset.ImageFrame;
import waggle.game.entity.EventEffects;
import waggle.game.entity.ObjectSpawn;
import waggle.game.entity.PixelBudget;
import waggle.game.entity.StationaryComponent;
import waggle.game.graphics.Figure;
import waggle.game.graphics.PaintTarget;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteState;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Sprite;

/**
 * How one object looks, sounds and is explained. Each kind has a subclass, which {@link ObjectViews} picks. A view holds
 * nothing but its object, so it is cheap to make and may paint on any thread; state that changes during a flight belongs
 * in its {@link #createComponent component}.
 */
public abstract class ObjectView<T extends LevelObject> {
    /** Room for outlines and shadows, in board pixels. */
    private static final double PAINT_PADDING = 30;

    final T object;

    ObjectView(T object) {
        this.object = object;
    }

    /** The kind's own art. A scale is device pixels to one board pixel. */
    abstract SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale);

    /** One frame of a sprite that the level supplies, fitted to the object. */
    abstract Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading);

    /** The level's sprite for the object if it has one that can be read, else the built-in one. */
    public final SpriteAnimation sprite(ArtContext art, SpriteState state, double scale) {
        Sprite sprite = object.sprite();
        List<ImageFrame> frames = sprite == null ? List.of() : art.assets().frames(sprite);
        if (sprite == null || frames.isEmpty()) {
            return builtInSprite(art, state, scale);
        }
        return new SpriteAnimation(
                scale,
                frames.size(),
                sprite.fps(),
                (frame, heading) -> customFigure(frames.get(frame), state, scale, heading));
    }

    /** The states that a flight can show it in, which are rasterised ahead of time. */
    public List<SpriteState> states() {
        return List.of(SpriteState.NORMAL);
    }

    /** How far its sprite reaches from its centre, in board pixels. */
    public double spriteRadius() {
        Bounds bounds = object.bounds();
        return PixelBudget.OVERHANG * Math.max(bounds.width(), bounds.height()) / 2;
    }

    /** Paints it as it is when the level starts. */
    public void paintAtRest(ArtContext art, PaintTarget target) {
        Point centre = object.bounds().centre();
        paintSprite(art, target, centre.x(), centre.y(), 0);
    }

    final void paintSprite(ArtContext art, PaintTarget target, double x, double y, double heading) {
        target.draw(sprite(art, SpriteState.NORMAL, target.scale()).figure(0, heading), x, y);
    }

    /** Paints guides on the ground, such as a path or a range of sight. */
    public void paintHints(ArtContext art, PaintTarget target) {}

    /** A box that holds all that {@link #paintAtRest} and {@link #paintHints} paint. */
    public final Bounds paintBounds() {
        return object.bounds().grown(PAINT_PADDING + paintOverhang());
    }

    /** How far its paint reaches beyond the object's bounds, in board pixels. */
    double paintOverhang() {
        return 0;
    }

    public LayerPlacement placement() {
        return LayerPlacement.DYNAMIC;
    }

    /** Whether it needs its entity even when the static layer paints it, for example to emit particles. */
    public boolean needsEntityWhenStatic() {
        return false;
    }

    /** The behaviour of its entity, which exists while the object is near the camera's view. */
    public Component createComponent(ObjectSpawn spawn) {
        return new StationaryComponent(spawn, 0);
    }

    /** Plays the sound and the particles for an event that this object has begun. */
    public void onEvent(ObjectEvent event, EventEffects effects) {}

    /** The object to paint as its kind's icon, given that this view's object has every default. */
    public LevelObject iconSample() {
        return object;
    }

    /** The side of its icon, as a multiple of the longer side of the sample's bounds. It must hold any glow or shadow. */
    public double iconMargin() {
        return 1.15;
    }

    /** The place on the board that is in the middle of its icon. */
    public Point iconCentre() {
        return object.bounds().centre();
    }

    /** Paints behind the sample in an icon, which is a square about the origin. */
    public void paintIconBackground(Graphics2D g, double halfSide) {}

    /** New nodes in the shapes that the rules test while it is in its place, for the debug overlay. */
    public List<Shape> hitShapes() {
        return List.of();
    }

    /** Its line in the help screen's field guide, if it has one. */
    public Optional<String> fieldGuide() {
        return Optional.empty();
    }
}
