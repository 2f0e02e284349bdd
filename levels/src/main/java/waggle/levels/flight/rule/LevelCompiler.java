package waggle.levels.flight.rule;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Rule;
import waggle.levels.model.Dewdrop;
import waggle.levels.model.Flower;
import waggle.levels.model.Honey;
import waggle.levels.model.Hornet;
import waggle.levels.model.Level;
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

/** Gives each object of a level its rules. */
public final class LevelCompiler {
    private LevelCompiler() {}

    public static CompiledLevel compile(Level level) {
        var context = new CompileContext(level);
        List<Rule> rules = new ArrayList<>(level.objects().size());
        for (int index = 0; index < level.objects().size(); index++) {
            rules.addAll(rulesOf(index, level.objects().get(index), context));
        }
        return new CompiledLevel(level, rules, context.shared(), context.sharedValueCount());
    }

    private static List<Rule> rulesOf(int index, LevelObject object, CompileContext context) {
        return switch (object.kind()) {
            case FLOWER -> List.of(new FlowerRule(index, (Flower) object, context));
            case STAR -> List.of(new StarRule(index, (Star) object));
            case DEWDROP -> List.of(new DewdropRule(index, (Dewdrop) object));
            case WASP -> List.of(new WaspRule(index, (Wasp) object, context));
            case ROAMING_WASP -> List.of(new RoamingWaspRule(index, (RoamingWasp) object, context));
            case HORNET -> List.of(new HornetRule(index, (Hornet) object, context));
            case WEB -> List.of(new WebRule(index, (Web) object));
            case WALL -> WallRule.of(index, (Wall) object, context);
            case SPEED_STRIP -> List.of(new SpeedStripRule(index, (SpeedStrip) object));
            case WORMHOLE -> WormholeRule.of(index, (Wormhole) object, context);
            case MUSHROOM -> List.of(new MushroomRule(index, (Mushroom) object));
            case WIND -> List.of(new WindRule(index, (Wind) object));
            case WHIRLWIND -> List.of(new WhirlwindRule(index, (Whirlwind) object));
            case HONEY -> List.of(new HoneyRule(index, (Honey) object));
            case SWITCH -> List.of(new SwitchRule(index, (Switch) object, context));
            case TRACK, POND, SIGN, PROP, BOX, CIRCLE, OVAL, STAR_SHAPE, POLYGON, TEXT, IMAGE -> List.of();
        };
    }
}
