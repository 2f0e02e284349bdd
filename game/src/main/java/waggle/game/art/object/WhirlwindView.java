package waggle.game.art.object;

import java.awt.Graphics2D;
import java.util.Optional;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.theme.ThemePalette;
import waggle.levels.model.Whirlwind;
import waggle.levels.play.object.SpriteState;
import waggle.levels.play.object.WhirlwindAnimator;

/** A spinning whirlwind. */
final class WhirlwindView extends RoundView<Whirlwind> {
    private static final double DEGREES_PER_LOOP = 60;
    private static final double LOOPS_PER_SECOND = 2.5;

    /**
     * A whirlwind gets as many frames as fit in a fifth of the cache, because animations that do not fit in the cache
     * together are repainted on every loop. If too few frames fit, the whirlwind is not animated.
     */
    private static final double MAX_PIXELS = CachedBitmap.CACHE_BYTES / 5.0 / Integer.BYTES;

    private static final int MIN_FRAMES = 3;
    private static final int MAX_FRAMES = 8;

    WhirlwindView(Whirlwind whirlwind) {
        super(whirlwind);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        String layers = ThemePalette.of(art.theme()).pale() ? "backing whirlwind" : "whirlwind";
        Figure air = new Figures.Rasterized(
                new BuiltInSvg("whirlwind", layers).disc(pixelRadius(scale), WhirlwindAnimator.REACH));
        int fitting = (int) Math.min(MAX_FRAMES, MAX_PIXELS / (4 * air.halfWidth() * air.halfHeight()));
        int frames = fitting < MIN_FRAMES ? 1 : fitting;
        return new SpriteAnimation(
                scale,
                frames,
                frames * LOOPS_PER_SECOND,
                (frame, heading) -> Figures.stack(air.halfWidth(), air.rotated(-frame * DEGREES_PER_LOOP / frames)));
    }

    @Override
    public void paintIconBackground(Graphics2D g, double halfSide) {
        SkyBackground.paint(g, halfSide / iconMargin(), 2 * halfSide);
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Pulls you towards its eye.");
    }
}
