package waggle.game.art.object;

import java.util.Optional;
import waggle.levels.model.Star;

/** A star. */
final class StarView extends PickupView<Star> {

    StarView(Star star) {
        super(star, "star");
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Points at one touch.");
    }
}
