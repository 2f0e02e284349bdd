package waggle.game.object;

import com.almasb.fxgl.entity.component.Component;
import java.awt.Graphics2D;
import java.util.Optional;
import waggle.game.art.BuiltInSvg;
import waggle.game.art.ThemePalette;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.game.entity.GustEmitterComponent;
import waggle.game.entity.ObjectSpawn;
import waggle.game.graphics.CachedBitmap;
import waggle.game.graphics.Figure;
import waggle.game.graphics.Figures;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteState;
import waggle.levels.model.Whirlwind;

/** A spinning whirlwind, with particles that blow round it. */
final class WhirlwindView extends RoundView<Whirlwind> {
    private static final double DEGREES_PER_LOOP = 60;
    private static final double LOOPS_PER_SECOND = 2.5;

    /** How far the picture reaches, in radii. */
    private static final double REACH = 1.05;
    /**
     * A whirlwind gets as many frames as fit in a fifth of the cache, since loops that do not fit there together are
     * painted again at every turn. With too few it is not animated.
     */
    private static final double MAX_PIXELS = CachedBitmap.CACHE_BYTES / 5.0 / Integer.BYTES;

    private static final int MIN_FRAMES = 3;
    private static final int MAX_FRAMES = 8;

    /** A particle's heading, from the direction straight out: round the centre, and a little inwards. */
    private static final double SWIRL_DEGREES = -115;

    WhirlwindView(Whirlwind whirlwind) {
        super(whirlwind);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        String layers = ThemePalette.of(art.theme()).pale() ? "backing whirlwind" : "whirlwind";
        Figure air = new Figures.Rasterized(new BuiltInSvg("whirlwind", layers).disc(pixelRadius(scale), REACH));
        int fitting = (int) Math.min(MAX_FRAMES, MAX_PIXELS / (4 * air.halfWidth() * air.halfHeight()));
        int frames = fitting < MIN_FRAMES ? 1 : fitting;
        return new SpriteAnimation(
                scale,
                frames,
                frames * LOOPS_PER_SECOND,
                (frame, heading) -> Figures.stack(air.halfWidth(), air.rotated(-frame * DEGREES_PER_LOOP / frames)));
    }

    @Override
    public double spriteRadius() {
        return REACH * object.radius();
    }

    @Override
    public Component createComponent(ObjectSpawn spawn) {
        return new GustEmitterComponent(spawn) {
            @Override
            protected void emit(double share) {
                gust(share * 360, object.radius() * 0.65, object.radius() * 0.2, share * 360 + SWIRL_DEGREES);
            }
        };
    }

    @Override
    public void onEvent(ObjectEvent event, EventEffects effects) {
        effects.play(SoundEffect.WIND);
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
