package waggle.game.object;

import java.util.Optional;
import javafx.scene.paint.Color;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.levels.model.Dewdrop;

/** A dewdrop, which shows the health that it gives when it is taken. */
final class DewdropView extends PickupView<Dewdrop> {
    private static final Color MINT = Color.web("#c9f7ff");

    DewdropView(Dewdrop dewdrop) {
        super(dewdrop, "dewdrop");
    }

    @Override
    public void onEvent(ObjectEvent event, EventEffects effects) {
        effects.reward(SoundEffect.HEAL, event.x(), event.y(), "+" + Math.round(event.amount()) + " health", MINT);
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Heals at one touch.");
    }
}
