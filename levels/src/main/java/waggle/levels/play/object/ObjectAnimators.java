package waggle.levels.play.object;

import waggle.levels.model.Dewdrop;
import waggle.levels.model.Flower;
import waggle.levels.model.Honey;
import waggle.levels.model.Hornet;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Mushroom;
import waggle.levels.model.RoamingWasp;
import waggle.levels.model.SpeedStrip;
import waggle.levels.model.Star;
import waggle.levels.model.Switch;
import waggle.levels.model.Wall;
import waggle.levels.model.Wasp;
import waggle.levels.model.Web;
import waggle.levels.model.Whirlwind;
import waggle.levels.model.Wind;
import waggle.levels.model.Wormhole;

/** Picks the animator for each kind. A kind that is not listed stands still and is silent. */
public final class ObjectAnimators {
    private ObjectAnimators() {}

    public static ObjectAnimator<?> of(LevelObject object) {
        return switch (object.kind()) {
            case FLOWER -> new FlowerAnimator((Flower) object);
            case STAR -> new StarAnimator((Star) object);
            case DEWDROP -> new DewdropAnimator((Dewdrop) object);
            case WASP -> new WaspAnimator<>((Wasp) object);
            case ROAMING_WASP -> new WaspAnimator<>((RoamingWasp) object);
            case HORNET -> new HornetAnimator((Hornet) object);
            case WEB -> new WebAnimator((Web) object);
            case WALL -> new WallAnimator((Wall) object);
            case SPEED_STRIP -> new SpeedStripAnimator((SpeedStrip) object);
            case WORMHOLE -> new WormholeAnimator((Wormhole) object);
            case MUSHROOM -> new MushroomAnimator((Mushroom) object);
            case WIND -> new WindAnimator((Wind) object);
            case WHIRLWIND -> new WhirlwindAnimator((Whirlwind) object);
            case HONEY -> new HoneyAnimator((Honey) object);
            case SWITCH -> new SwitchAnimator((Switch) object);
            default -> new ObjectAnimator<>(object);
        };
    }
}
