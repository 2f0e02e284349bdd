package waggle.game.art.object;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.FlatPainter;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.sprite.AbsentFigure;
import waggle.game.art.sprite.BadgeFigures;
import waggle.game.art.sprite.SignalStyle;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Condition;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Sprite;
import waggle.levels.play.object.BadgeSlot;
import waggle.levels.play.object.ObjectAnimator;
import waggle.levels.play.object.ObjectAnimators;
import waggle.levels.play.object.PlacedBadge;
import waggle.levels.play.object.SpriteState;

/**
 * The art of one object, and its entry in the field guide. Each kind has a subclass, which {@link ObjectViews} picks. A
 * view holds nothing but its object, so it is cheap to make and may paint on any thread. The object's
 * {@link ObjectAnimator} decides which of its sprites shows at a moment.
 */
public abstract class ObjectView<T extends LevelObject> {
    /** Room for outlines and shadows, in board pixels. */
    private static final double PAINT_PADDING = 30;

    final T object;

    ObjectView(T object) {
        this.object = object;
    }

    /** The kind's built-in art. {@code scale} is device pixels per board pixel. */
    abstract SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale);

    /** One frame of a sprite that the level supplies, fitted to the object. */
    abstract Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading);

    /** The level's sprite for the object if it has one that can be read, else the built-in one. */
    public final SpriteAnimation sprite(ArtContext art, SpriteState state, double scale) {
        if (state == SpriteState.ABSENT) {
            return outline(art, scale);
        }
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

    private SpriteAnimation outline(ArtContext art, double scale) {
        SpriteAnimation normal = sprite(art, SpriteState.NORMAL, scale);
        SignalStyle style = conditionStyle(art);
        return new SpriteAnimation(
                scale,
                1,
                0,
                (frame, heading) -> new AbsentFigure(normal.figure(0, heading), footprint(), style, scale));
    }

    /** The style of the signal in the object's {@code when}. */
    final SignalStyle conditionStyle(ArtContext art) {
        return art.signalStyle(Condition.of(object).map(Condition::signal).orElse(""));
    }

    /** Whether the object is drawn with the level's own sprite. */
    public final boolean hasCustomSprite(ArtContext art) {
        Sprite sprite = object.sprite();
        return sprite != null && !art.assets().frames(sprite).isEmpty();
    }

    /** The outline that is drawn while the object is absent. */
    AbsentFigure.Footprint footprint() {
        return AbsentFigure.Footprint.circle(animator().outlineRadius());
    }

    /**
     * Paints the object and its badges in its starting place. If it is absent at the context's moment, it is an
     * outline.
     */
    public final void paint(ArtContext art, PaintTarget target) {
        paintAtRest(art, target);
        paintBadges(art, target, this::restingPlace);
    }

    /** Paints an object that has moved, with its badges. */
    public final void paint(ArtContext art, PaintTarget target, SpriteState state, double x, double y, double heading) {
        paintSprite(art, target, state, x, y, heading);
        paintBadges(art, target, () -> new Point(x, y));
    }

    /** {@code middle} is evaluated only if there is a badge, because a wasp's position is slow to compute. */
    private void paintBadges(ArtContext art, PaintTarget target, Supplier<Point> middle) {
        List<BadgeSlot> slots = animator().badgeSlots(hasCustomSprite(art), art.chains());
        if (slots.isEmpty()) {
            return;
        }
        Point at = middle.get();
        for (BadgeSlot slot : slots) {
            PlacedBadge placed = slot.placed(art.board(), at.x(), at.y());
            if (placed != null) {
                target.draw(BadgeFigures.of(placed.badge(), target.scale()), placed.x(), placed.y());
            }
        }
    }

    final ObjectAnimator<?> animator() {
        return ObjectAnimators.of(object);
    }

    /** Where the object's centre is when the level starts. */
    Point restingPlace() {
        return object.bounds().centre();
    }

    /** Paints the object in its starting place, without its badges. */
    public void paintAtRest(ArtContext art, PaintTarget target) {
        Point centre = object.bounds().centre();
        paintSprite(art, target, centre.x(), centre.y(), 0);
    }

    final void paintSprite(ArtContext art, PaintTarget target, double x, double y, double heading) {
        paintSprite(art, target, animator().stateOn(art.board()), x, y, heading);
    }

    private void paintSprite(
            ArtContext art, PaintTarget target, SpriteState state, double x, double y, double heading) {
        SpriteState shown = animator().orAbsent(state, art.board());
        target.draw(sprite(art, shown, target.scale()).figure(0, heading), x, y);
    }

    /** Paints the object's shape in one colour. This is used where there are too many objects to paint in full. */
    public void paintFlat(ArtContext art, FlatPainter painter) {
        if (object instanceof PolylineObject line) {
            painter.line(line, line.reach(), flatColor(art));
        } else if (object instanceof RoundObject round) {
            painter.disc(round.centre(), round.radius(), flatColor(art));
        } else if (object instanceof RectangularObject box) {
            double angle = Math.toRadians(box.angle());
            var axis = new LineSegment(new Point(box.x(), box.y()), box.along(), Math.cos(angle), Math.sin(angle));
            painter.band(
                    new LineSegment(axis.at(-axis.length() / 2, 0), axis.length(), axis.cos(), axis.sin()),
                    box.across() / 2,
                    flatColor(art));
        }
    }

    /** As 0xaarrggbb. */
    int flatColor(ArtContext art) {
        return FlatColors.of(object.kind(), art) & (art.board().isPresent(object) ? 0xffffffff : 0x40ffffff);
    }

    /** Paints guides on the ground, such as a path or a range of sight. */
    public void paintHints(ArtContext art, PaintTarget target) {}

    /** A box that holds all that {@link #paint} and {@link #paintHints} paint. */
    public final Bounds paintBounds() {
        return object.bounds().grown(PAINT_PADDING + paintOverhang());
    }

    /** How far the painting reaches beyond the object's bounds, in board pixels. */
    double paintOverhang() {
        return 0;
    }

    public LayerPlacement placement() {
        return LayerPlacement.DYNAMIC;
    }

    /** The object to paint as the kind's icon. It is called on a view whose object has only default values. */
    public LevelObject iconSample() {
        return object;
    }

    /**
     * The side of the icon, as a multiple of the longer side of the sample's bounds. It must hold any glow or shadow.
     */
    public double iconMargin() {
        return 1.15;
    }

    /** The place on the board that is in the middle of the icon. */
    public Point iconCentre() {
        return object.bounds().centre();
    }

    /** Paints behind the sample in an icon. The icon is a square that is centred on the origin. */
    public void paintIconBackground(Graphics2D g, double halfSide) {}

    /** The kind's text in the help screen's field guide, if it has one. */
    public Optional<String> fieldGuide() {
        return Optional.empty();
    }

    /** The field guide's entries for the mechanics that the kind takes part in. */
    List<GuideEntry> mechanicsGuide() {
        return List.of();
    }
}
