package waggle.game.object;

import java.util.Optional;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Star;

/** A star, which shows its points when it is taken. */
final class StarView extends PickupView<Star> {

    StarView(Star star) {
        super(star, "star");
    }

    @Override
    public void onEvent(ObjectEvent event, EventEffects effects) {
        effects.reward(SoundEffect.STAR, event.x(), event.y(), "+" + Math.round(event.amount()), UiTheme.YELLOW);
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Points at one touch.");
    }
}
