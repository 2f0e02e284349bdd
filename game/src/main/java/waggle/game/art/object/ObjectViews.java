package waggle.game.art.object;

import waggle.levels.model.Box;
import waggle.levels.model.Circle;
import waggle.levels.model.Dewdrop;
import waggle.levels.model.Flower;
import waggle.levels.model.Honey;
import waggle.levels.model.Hornet;
import waggle.levels.model.Image;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Mushroom;
import waggle.levels.model.Oval;
import waggle.levels.model.Polygon;
import waggle.levels.model.Pond;
import waggle.levels.model.Prop;
import waggle.levels.model.RoamingWasp;
import waggle.levels.model.Sign;
import waggle.levels.model.SpeedStrip;
import waggle.levels.model.Star;
import waggle.levels.model.StarShape;
import waggle.levels.model.Switch;
import waggle.levels.model.Text;
import waggle.levels.model.Track;
import waggle.levels.model.Wall;
import waggle.levels.model.Wasp;
import waggle.levels.model.Web;
import waggle.levels.model.Whirlwind;
import waggle.levels.model.Wind;
import waggle.levels.model.Wormhole;

/** Picks the view for each kind. The switch has no default, so a kind without a view does not compile. */
public final class ObjectViews {
    private ObjectViews() {}

    public static ObjectView<?> of(LevelObject object) {
        return switch (object.kind()) {
            case FLOWER -> new FlowerView((Flower) object);
            case STAR -> new StarView((Star) object);
            case DEWDROP -> new DewdropView((Dewdrop) object);
            case WASP -> new WaspView((Wasp) object);
            case ROAMING_WASP -> new RoamingWaspView((RoamingWasp) object);
            case HORNET -> new HornetView((Hornet) object);
            case WEB -> new WebView((Web) object);
            case WALL -> WallView.of((Wall) object);
            case SPEED_STRIP -> new SpeedStripView((SpeedStrip) object);
            case WORMHOLE -> new WormholeView((Wormhole) object);
            case MUSHROOM -> new MushroomView((Mushroom) object);
            case WIND -> new WindView((Wind) object);
            case WHIRLWIND -> new WhirlwindView((Whirlwind) object);
            case HONEY -> new HoneyView((Honey) object);
            case SWITCH -> new SwitchView((Switch) object);
            case TRACK -> new TrackView((Track) object);
            case POND -> new PondView((Pond) object);
            case SIGN -> new SignView((Sign) object);
            case PROP -> new PropView((Prop) object);
            case BOX -> new BoxView((Box) object);
            case CIRCLE -> new CircleView((Circle) object);
            case OVAL -> new OvalView((Oval) object);
            case STAR_SHAPE -> new StarShapeView((StarShape) object);
            case POLYGON -> new PolygonView((Polygon) object);
            case TEXT -> new TextView((Text) object);
            case IMAGE -> new ImageDecorationView((Image) object);
        };
    }

    /** The view of an object with default values. Use it for what a whole kind shares: its icon and its help. */
    public static ObjectView<?> of(Kind kind) {
        return of(kind.create("e", 0, 0));
    }
}
