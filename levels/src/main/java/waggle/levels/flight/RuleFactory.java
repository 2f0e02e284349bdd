package waggle.levels.flight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Decoration;
import waggle.levels.model.Dewdrop;
import waggle.levels.model.Flower;
import waggle.levels.model.Honey;
import waggle.levels.model.Hornet;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Mushroom;
import waggle.levels.model.Point;
import waggle.levels.model.RoamingWasp;
import waggle.levels.model.RoundObject;
import waggle.levels.model.SpeedStrip;
import waggle.levels.model.Star;
import waggle.levels.model.Wall;
import waggle.levels.model.Wasp;
import waggle.levels.model.Web;
import waggle.levels.model.Whirlwind;
import waggle.levels.model.Wind;
import waggle.levels.model.Wormhole;

/** Gives each object of a level its rule. */
final class RuleFactory {
    // Bounds the memory of a level that is made of little else but curves.
    private static final int CURVE_PIECES = 1_300_000;

    /** Those that act in one part of the board. */
    final List<Rule> local = new ArrayList<>();

    final List<Rule> roaming = new ArrayList<>();
    final @Nullable Motion[] motions;

    private final Level level;
    private final Map<String, Integer> wormholes = new HashMap<>();
    private final int piecesPerSpan;

    RuleFactory(Level level) {
        this.level = level;
        List<LevelObject> objects = level.objects();
        motions = new Motion[objects.size()];
        int spans = 1;
        for (int i = 0; i < objects.size(); i++) {
            if (objects.get(i) instanceof Wormhole wormhole) {
                wormholes.put(wormhole.id(), i);
            } else if (objects.get(i) instanceof Wasp wasp && wasp.curve()) {
                spans += wasp.path().size();
            }
        }
        piecesPerSpan = Math.max(2, Math.min(Spline.PIECES_PER_SPAN, CURVE_PIECES / spans));
        for (int i = 0; i < objects.size(); i++) {
            add(i, objects.get(i));
        }
    }

    private void add(int index, LevelObject object) {
        if (object instanceof Flower flower) {
            local.add(new Rewards.FlowerRule(index, flower));
        } else if (object instanceof Star star) {
            local.add(new Rewards.PickupRule(index, star, FlightEvent.STAR, star.value(), 0));
        } else if (object instanceof Dewdrop dewdrop) {
            local.add(new Rewards.PickupRule(index, dewdrop, FlightEvent.HEAL, 0, dewdrop.heal()));
        } else if (object instanceof Wasp wasp) {
            local.add(waspRule(index, new PatrolMotion(wasp, piecesPerSpan), wasp.radius(), wasp.damage()));
        } else if (object instanceof RoamingWasp wasp) {
            roaming.add(waspRule(index, new RoamingMotion(wasp, level), wasp.radius(), wasp.damage()));
        } else if (object instanceof Hornet hornet) {
            local.add(new Enemies.HornetRule(index, hornet));
        } else if (object instanceof Web web) {
            local.add(new Enemies.WebRule(index, web));
        } else if (object instanceof SpeedStrip strip) {
            local.add(new Zones.StripRule(index, strip));
        } else if (object instanceof Wind wind) {
            local.add(new Zones.WindRule(index, wind));
        } else if (object instanceof Whirlwind whirlwind) {
            local.add(new Zones.WhirlwindRule(index, whirlwind));
        } else if (object instanceof Honey honey) {
            local.add(new Zones.HoneyRule(index, honey));
        } else if (object instanceof Mushroom mushroom) {
            local.add(new Obstacles.MushroomRule(index, mushroom));
        } else if (object instanceof Wall wall) {
            addWall(index, wall);
        } else if (object instanceof Wormhole wormhole) {
            addWormhole(index, wormhole);
        } else if (!(object instanceof Decoration)) {
            throw new IllegalStateException("No rule for " + object.kind());
        }
    }

    private Rule waspRule(int index, Motion motion, double radius, double damage) {
        motions[index] = motion;
        return new Enemies.WaspRule(index, motion, radius, damage);
    }

    private void addWall(int index, Wall wall) {
        List<Point> points = wall.points();
        for (int i = points.size() == 1 ? 0 : 1; i < points.size(); i++) {
            local.add(new Obstacles.WallRule(index, points.get(Math.max(0, i - 1)), points.get(i), wall.reach()));
        }
    }

    private void addWormhole(int index, Wormhole wormhole) {
        Integer exit = wormholes.get(wormhole.to());
        if (exit != null) {
            local.add(new Obstacles.WormholeRule(
                    index, wormhole, exit, (RoundObject) level.objects().get(exit)));
        }
    }
}
