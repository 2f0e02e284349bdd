package waggle.game.object;

import com.almasb.fxgl.entity.component.Component;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import waggle.game.art.AbsentLineArt;
import waggle.game.art.BrittleWallArt;
import waggle.game.art.GateArt;
import waggle.game.art.LineArt;
import waggle.game.art.LineLook;
import waggle.game.art.RepeatedSpriteArt;
import waggle.game.art.RubbleArt;
import waggle.game.art.SpeedBadge;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.Badge;
import waggle.game.entity.EventEffects;
import waggle.game.entity.LineComponent;
import waggle.game.entity.ObjectSpawn;
import waggle.game.gameplay.BoardState;
import waggle.game.graphics.Figures;
import waggle.game.graphics.FlatPainter;
import waggle.game.graphics.FxColors;
import waggle.game.graphics.LinePlaces;
import waggle.game.graphics.PaintTarget;
import waggle.game.graphics.SpriteState;
import waggle.levels.model.Bounds;
import waggle.levels.model.Condition;
import waggle.levels.model.Point;
import waggle.levels.model.Wall;

/** A gate, which is a wall with a {@code when}, or a brittle wall, or both. */
final class ChangingWallView extends WallView {
    /** In board pixels: close enough that a screen that shows the wall shows a badge too. */
    private static final double BADGE_SPACING = 300;

    private static final int MOST_BADGES = 64;
    private static final double POST_RADIUS = 15;

    ChangingWallView(Wall wall) {
        super(wall);
    }

    @Override
    public void paintAtRest(ArtContext art, PaintTarget target) {
        lineArt(art, target.scale()).paint(target);
    }

    @Override
    public void paintFlat(ArtContext art, FlatPainter painter) {
        painter.line(object, object.reach(), look(art, 1).flatColor());
    }

    private LineArt lineArt(ArtContext art, double scale) {
        return new LineArt(object, look(art, scale));
    }

    private LineLook look(ArtContext art, double scale) {
        BoardState board = art.board();
        Double breaksAt = object.breaksAt();
        if (board.isUsed(object)) {
            return new RubbleArt(object.reach(), blockColor(art));
        }
        if (!board.isPresent(object)) {
            return new AbsentLineArt(object.reach(), conditionStyle(art));
        }
        boolean breakable = breaksAt != null && board.speed() >= breaksAt;
        if (hasCustomSprite(art)) {
            return new RepeatedSpriteArt(
                    object.reach(),
                    object.isCurved(),
                    sprite(art, SpriteState.NORMAL, scale).figure(0, 0),
                    breakable,
                    0xff000000 | blockColor(art));
        }
        return breaksAt == null
                ? new GateArt(object.reach(), conditionStyle(art))
                : new BrittleWallArt(object.reach(), blockColor(art), breakable);
    }

    private int blockColor(ArtContext art) {
        return object.when().isEmpty()
                ? BrittleWallArt.plainColor(art.theme())
                : conditionStyle(art).rgb();
    }

    /** The signal's badges stand at the ends like posts, and between them on a long gate. Speed dials go between those. */
    @Override
    public List<Badge> badges(ArtContext art) {
        List<Point> line = lineArt(art, 1).points();
        Point middle = restingPlace();
        double length = LinePlaces.length(line);
        int parts = (int) Math.max(object.closed() ? 2 : 1, Math.min(MOST_BADGES, Math.rint(length / BADGE_SPACING)));
        List<Badge> badges = new ArrayList<>();
        Double breaksAt = object.breaksAt();
        Condition condition = Condition.of(object).orElse(null);
        List<Point> places = LinePlaces.dividing(line, 2 * parts);
        for (int half = 0; half <= 2 * parts; half++) {
            Point offset = places.get(half).plus(-middle.x(), -middle.y());
            if (half % 2 == 1 && breaksAt != null) {
                badges.add(new Badge(
                        offset,
                        (board, scale) -> board.isUsed(object) || !board.isPresent(object)
                                ? null
                                : SpeedBadge.of(board.speed(), breaksAt, Figures.pixelRadius(POST_RADIUS, scale))));
            } else if (half % 2 == 0 && condition != null && !(object.closed() && half == 0)) {
                Badge.BadgeSource post = signalBadge(condition.signal(), POST_RADIUS);
                badges.add(
                        new Badge(offset, (board, scale) -> board.isUsed(object) ? null : post.figure(board, scale)));
            }
        }
        return badges;
    }

    @Override
    double paintOverhang() {
        return super.paintOverhang() + LineArt.OVERHANG;
    }

    @Override
    public double spriteRadius() {
        Bounds bounds = paintBounds();
        return Math.hypot(bounds.width(), bounds.height()) / 2;
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.LINE;
    }

    @Override
    public Component createComponent(ObjectSpawn spawn, ArtContext art) {
        return new LineComponent(spawn, (board, scale) -> lineArt(art.at(board), scale));
    }

    @Override
    public void onEvent(ObjectEvent event, EventEffects effects) {
        Color colour = object.when().isEmpty()
                ? FxColors.of(BrittleWallArt.plainColor(
                        effects.context().attempt().level().theme()))
                : effects.context().signalColour(object);
        effects.play(SoundEffect.SHATTER);
        effects.context().particles().shards(event.x(), event.y(), colour, 14, 620);
        effects.context()
                .alongVisiblePart(
                        object.flattenedForDisplay(),
                        at -> effects.context().particles().shards(at.x(), at.y(), colour, 2, 260));
    }
}
