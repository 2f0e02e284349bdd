package waggle.game.art.object;

import waggle.game.art.draw.PaintTarget;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RoamingWasp;

/** A wasp that flies straight, and so has no path to show. */
final class RoamingWaspView extends AbstractWaspView<RoamingWasp> {

    RoamingWaspView(RoamingWasp roamingWasp) {
        super(roamingWasp);
    }

    @Override
    public void paintAtRest(ArtContext art, PaintTarget target) {
        Point centre = object.bounds().centre();
        paintSprite(art, target, centre.x(), centre.y(), object.angle());
    }

    @Override
    public LevelObject iconSample() {
        return object.with("angle", -45.0);
    }
}
