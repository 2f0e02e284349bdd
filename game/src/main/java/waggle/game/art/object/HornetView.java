package waggle.game.art.object;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.sprite.InsectSprites;
import waggle.game.art.theme.DottedLines;
import waggle.levels.model.Hornet;
import waggle.levels.model.Point;
import waggle.levels.play.object.SpriteState;

/** A hornet. It sleeps at home inside a dotted ring that shows its range of sight, and looks angry while it is away. */
final class HornetView extends InsectView<Hornet> {
    private static final InsectSprites.InsectBody BODY = new InsectSprites.InsectBody("hornet", 0.04, -0.3);
    private static final int RING_SIDES = 72;

    HornetView(Hornet hornet) {
        super(hornet);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        double radius = pixelRadius(scale);
        if (state == SpriteState.ACTIVE) {
            return InsectSprites.flying(BODY, "body angry", radius, scale);
        }
        SpriteAnimation asleep = InsectSprites.resting(BODY, "body asleep", radius, scale);
        Figure snore = new BuiltInSvg(BODY.file(), "snore").disc(radius, InsectSprites.MARGIN);
        return new SpriteAnimation(
                scale,
                1,
                0,
                (frame, heading) -> Figures.stack(radius * InsectSprites.MARGIN, asleep.figure(0, heading), snore));
    }

    @Override
    public void paintHints(ArtContext art, PaintTarget target) {
        if (DottedLines.showOn(target)) {
            List<Point> ring = IntStream.rangeClosed(0, RING_SIDES)
                    .mapToDouble(i -> 2 * Math.PI * i / RING_SIDES)
                    .mapToObj(angle -> new Point(
                            object.x() + object.sight() * Math.cos(angle),
                            object.y() + object.sight() * Math.sin(angle)))
                    .toList();
            DottedLines.paint(target, ring, 0.65, art.theme());
        }
    }

    @Override
    double paintOverhang() {
        return Math.max(super.paintOverhang(), object.sight());
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Chases you on sight. Hide behind a hedge.");
    }
}
