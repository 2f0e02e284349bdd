package waggle.levels.play.board;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Flower;
import waggle.levels.model.Point;
import waggle.levels.play.Attempt;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.effect.ParticleEffects;
import waggle.levels.play.object.AnimationContext;
import waggle.levels.play.sound.Instrument;
import waggle.levels.play.sound.Sound;

/**
 * Plays a higher note and a bigger burst for each link of a pollen chain, and a different effect when the chain breaks.
 */
final class ChainFeedback {
    static final Sound LINKED =
            Sound.lasting(0.7).note(Instrument.HARP, 0, 72, 0.16).note(Instrument.MUSIC_BOX, 0.06, 84, 0.12);
    static final Sound BROKEN =
            Sound.lasting(0.5).buzz(0, 0.42, 392, 131, 0.2, 3, 0.04).whoosh(0, 0.2, 1400, 400, 0.2);

    /** A burst stops growing at this count. */
    private static final int LARGEST_BURST = 8;

    private final AnimationContext context;
    private final Attempt attempt;
    private Flower.@Nullable Species lastSpecies;
    private int lastCount;

    ChainFeedback(AnimationContext context) {
        this.context = context;
        attempt = context.attempt();
        reset();
    }

    /** Copies the chain's current state from the attempt, without playing any effect. */
    void reset() {
        lastSpecies = attempt.pollen();
        lastCount = attempt.chainCount();
    }

    /** Call it when the bee has just taken pollen from the flower at this position. */
    void collected(Point flower) {
        int count = attempt.chainCount();
        ParticleEffects particles = context.particles();
        if (lastSpecies != null && count < lastCount) {
            context.play(BROKEN);
            particles.spill(
                    attempt.beeX(),
                    attempt.beeY(),
                    GameColors.ofPollen(lastSpecies),
                    6 + 2 * Math.min(lastCount, LARGEST_BURST));
            particles.showText(flower.x(), flower.y() + 90, "×" + lastCount + " lost", 26, GameColors.BRIGHT_RED);
        } else {
            int size = Math.min(count, LARGEST_BURST);
            context.audio().play(LINKED, count - 1);
            particles.ring(
                    flower.x(),
                    flower.y(),
                    GameColors.ofPollen(Objects.requireNonNull(attempt.pollen())),
                    3 + 3 * size,
                    130 + 70 * size);
            if (count == attempt.level().chain()) {
                particles.sparkle(flower.x(), flower.y(), 70, GameColors.YELLOW, 8);
            }
        }
        reset();
    }
}
