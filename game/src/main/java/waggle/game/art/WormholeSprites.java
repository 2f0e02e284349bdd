package waggle.game.art;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Wormhole;

/** Gives the wormholes that are linked to each other one colour and one emblem. */
final class WormholeSprites {
    private static final int[] COLORS = {0xb06cff, 0x22c8e6, 0xff5fa8, 0xffa22e, 0x5c86ff, 0x4fe08a, 0xff5c4d};

    /** One more than there are colours, so that 56 groups go by before a combination comes again. */
    private static final List<String> EMBLEMS =
            List.of("star", "triangle", "heart", "square", "moon", "cross", "diamond", "circle");

    private static final double MARGIN = 1.3;
    private static final int FRAMES = 12;
    private static final double FPS = 24;
    private static final double SWIRL_REPEAT = 90;

    private final Map<String, Integer> groups = new HashMap<>();

    WormholeSprites(List<LevelObject> objects) {
        Map<String, String> leaders = new HashMap<>();
        List<String> ids = new ArrayList<>();
        for (LevelObject object : objects) {
            if (object instanceof Wormhole hole) {
                ids.add(hole.id());
                String own = leader(leaders, hole.id());
                String other = hole.to() == null ? own : leader(leaders, hole.to());
                if (!own.equals(other)) {
                    leaders.put(own, other);
                }
            }
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (String id : ids) {
            groups.put(id, numbers.computeIfAbsent(leader(leaders, id), unseen -> numbers.size()));
        }
    }

    private static String leader(Map<String, String> leaders, String id) {
        String leader = id;
        for (String next = leaders.get(leader); next != null; next = leaders.get(leader)) {
            // Halves the way for next time, which keeps long chains cheap.
            String beyond = leaders.getOrDefault(next, next);
            leaders.put(leader, beyond);
            leader = beyond;
        }
        return leader;
    }

    int group(Wormhole hole) {
        return groups.getOrDefault(hole.id(), 0);
    }

    SpriteAnimation look(Wormhole hole, double radius, double scale) {
        int color = COLORS[group(hole) % COLORS.length];
        Figure emblem = part(EMBLEMS.get(group(hole) % EMBLEMS.size()), 0, radius);
        if (hole.to() == null) {
            return SpriteAnimation.still(scale, Figures.stack(radius * MARGIN, part("exit", color, radius), emblem));
        }
        return new SpriteAnimation(
                scale,
                FRAMES,
                FPS,
                (frame, heading) -> Figures.stack(
                        radius * MARGIN,
                        part("pit", color, radius),
                        part("swirl", 0, radius).rotated(frame * SWIRL_REPEAT / FRAMES),
                        part("rim", color, radius),
                        emblem));
    }

    private static Figure part(String layer, int color, double radius) {
        return new Figures.Prepared(new BuiltInSvg("wormhole", layer, color).disc(radius, MARGIN));
    }
}
