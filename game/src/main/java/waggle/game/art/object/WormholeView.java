package waggle.game.art.object;

import java.util.List;
import java.util.Optional;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Wormhole;
import waggle.levels.play.object.SpriteState;

/** A wormhole. Those that are linked to each other share a colour and an emblem. */
final class WormholeView extends RoundView<Wormhole> {
    private static final int[] COLORS = {0xb06cff, 0x22c8e6, 0xff5fa8, 0xffa22e, 0x5c86ff, 0x4fe08a, 0xff5c4d};

    /** There is one more emblem than there are colours, so a combination repeats only after 56 groups. */
    private static final List<String> EMBLEMS =
            List.of("star", "triangle", "heart", "square", "moon", "cross", "diamond", "circle");

    private static final double MARGIN = 1.3;
    private static final int FRAMES = 12;
    private static final double FPS = 24;
    private static final double SWIRL_REPEAT = 90;

    WormholeView(Wormhole wormhole) {
        super(wormhole);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        double radius = pixelRadius(scale);
        int group = art.linkGroups().groupOf(object);
        int color = COLORS[group % COLORS.length];
        Figure emblem = part(EMBLEMS.get(group % EMBLEMS.size()), 0, radius);
        if (object.to() == null) {
            return SpriteAnimation.still(scale, Figures.stack(radius * MARGIN, part("exit", color, radius), emblem));
        }
        return new SpriteAnimation(
                scale,
                FRAMES,
                FPS,
                (frame, heading) -> Figures.stack(
                        radius * MARGIN,
                        part("pit", color, radius),
                        part("swirl", 0, radius).rotated(frame * SWIRL_REPEAT / FRAMES),
                        part("rim", color, radius),
                        emblem));
    }

    private static Figure part(String layer, int color, double radius) {
        return new Figures.Rasterized(new BuiltInSvg("wormhole", layer, color).disc(radius, MARGIN));
    }

    @Override
    public LevelObject iconSample() {
        return object.with("to", object.id());
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Leads to the one of the same shape.");
    }

    @Override
    public double iconMargin() {
        return 1.28;
    }
}
