package waggle.game.art.object;

import waggle.game.art.draw.FlatPainter;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.wall.AbsentLineArt;
import waggle.game.art.wall.BrittleWallArt;
import waggle.game.art.wall.GateArt;
import waggle.game.art.wall.LineArt;
import waggle.game.art.wall.LineLook;
import waggle.game.art.wall.RepeatedSpriteArt;
import waggle.game.art.wall.RubbleArt;
import waggle.levels.model.Wall;
import waggle.levels.play.BoardState;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.object.ObjectAnimator;
import waggle.levels.play.object.SpriteState;

/** A gate, which is a wall with a {@code when}, or a brittle wall, or both. */
final class ChangingWallView extends WallView implements LineView {
    ChangingWallView(Wall wall) {
        super(wall);
    }

    @Override
    public void paintAtRest(ArtContext art, PaintTarget target) {
        lineArt(art, stateOn(art.board()), target.scale()).paint(target);
    }

    @Override
    public void paintFlat(ArtContext art, FlatPainter painter) {
        painter.line(object, object.reach(), look(art, stateOn(art.board()), 1).flatColor());
    }

    @Override
    public LineArt lineArt(ArtContext art, SpriteState state, double scale) {
        return new LineArt(object, look(art, state, scale));
    }

    private SpriteState stateOn(BoardState board) {
        ObjectAnimator<?> animator = animator();
        return animator.orAbsent(animator.stateOn(board), board);
    }

    private LineLook look(ArtContext art, SpriteState state, double scale) {
        if (state == SpriteState.SPENT) {
            return new RubbleArt(object.reach(), blockColor(art));
        }
        if (state == SpriteState.ABSENT) {
            return new AbsentLineArt(object.reach(), conditionStyle(art));
        }
        boolean breakable = state == SpriteState.ACTIVE;
        if (hasCustomSprite(art)) {
            return new RepeatedSpriteArt(
                    object.reach(),
                    object.isCurved(),
                    sprite(art, SpriteState.NORMAL, scale).figure(0, 0),
                    breakable,
                    blockColor(art));
        }
        return object.breaksAt() == null
                ? new GateArt(object.reach(), conditionStyle(art))
                : new BrittleWallArt(object.reach(), blockColor(art), breakable);
    }

    private int blockColor(ArtContext art) {
        return object.when().isEmpty()
                ? GameColors.ofBrittleWall(art.theme())
                : conditionStyle(art).rgb();
    }

    @Override
    double paintOverhang() {
        return super.paintOverhang() + LineArt.OVERHANG;
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.LINE;
    }
}
