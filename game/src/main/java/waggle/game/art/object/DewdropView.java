package waggle.game.art.object;

import java.util.Optional;
import waggle.levels.model.Dewdrop;

/** A dewdrop. */
final class DewdropView extends PickupView<Dewdrop> {

    DewdropView(Dewdrop dewdrop) {
        super(dewdrop, "dewdrop");
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Heals at one touch.");
    }
}
