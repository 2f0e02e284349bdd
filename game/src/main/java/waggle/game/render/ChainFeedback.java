package waggle.game.render;

import java.util.Objects;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import waggle.game.art.PollenSprites;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.game.gameplay.Attempt;
import waggle.game.graphics.FxColors;
import waggle.game.particle.ParticleEffects;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Flower;
import waggle.levels.model.Point;

/** Rewards each link of a pollen chain with a higher note and a bigger burst than the last, and marks a break. */
final class ChainFeedback {
    /** A burst stops growing at this count. */
    private static final int LARGEST_BURST = 8;

    private final EventEffects effects;
    private final Attempt attempt;
    private Flower.@Nullable Species lastSpecies;
    private int lastCount;

    ChainFeedback(EventEffects effects) {
        this.effects = effects;
        attempt = effects.context().attempt();
        reset();
    }

    /** Takes up the chain as the attempt has it now. */
    void reset() {
        lastSpecies = attempt.pollen();
        lastCount = attempt.chainCount();
    }

    static Color colourOf(Flower.Species species) {
        return FxColors.of(PollenSprites.color(species));
    }

    /** The bee has just taken pollen from the flower at a place. */
    void collected(Point flower) {
        int count = attempt.chainCount();
        ParticleEffects particles = effects.context().particles();
        if (lastSpecies != null && count < lastCount) {
            effects.play(SoundEffect.CHAIN_BROKEN);
            particles.spill(
                    attempt.beeX(), attempt.beeY(), colourOf(lastSpecies), 6 + 2 * Math.min(lastCount, LARGEST_BURST));
            particles.showText(flower.x(), flower.y() + 90, "×" + lastCount + " lost", 26, UiTheme.RED.brighter());
        } else {
            int size = Math.min(count, LARGEST_BURST);
            effects.play(SoundEffect.CHAIN, count - 1);
            particles.ring(
                    flower.x(),
                    flower.y(),
                    colourOf(Objects.requireNonNull(attempt.pollen())),
                    3 + 3 * size,
                    130 + 70 * size);
            if (count == attempt.level().chain()) {
                particles.sparkle(flower.x(), flower.y(), 70, UiTheme.YELLOW, 8);
            }
        }
        reset();
    }
}
