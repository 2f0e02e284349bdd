package waggle.game.render;

import com.almasb.fxgl.entity.Entity;
import com.almasb.fxgl.entity.GameWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Pose;
import waggle.levels.model.Hornet;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RoamingWasp;
import waggle.levels.model.Wasp;
import waggle.levels.model.Wind;

/** Keeps an entity for each object that is in sight, and none for the rest. */
final class EntityCuller {

    /** An entity comes this far before the edge of the view, and goes twice as far beyond it. */
    private static final double MARGIN = 40;
    /** More objects than this in one view are a heap that nobody can read, and would use up the memory. */
    private static final int MOST_ENTITIES = 2_500;

    private static final class Member {
        final int index;
        final LevelObject object;
        final Point centre;
        final double reach;
        final boolean moves;

        @Nullable
        Entity entity;

        Member(int index, LevelObject object) {
            this.index = index;
            this.object = object;
            centre = object.bounds().centre();
            moves = object instanceof Wasp || object instanceof RoamingWasp || object instanceof Hornet;
            reach = PixelBudget.reach(object);
        }
    }

    private final RenderContext context;
    private final GameWorld world;
    private final List<Member> members = new ArrayList<>();
    private final Pose pose = new Pose();

    EntityCuller(RenderContext context, GameWorld world) {
        this.context = context;
        this.world = world;
        List<LevelObject> objects = context.attempt().level().objects();
        for (int index = 0; index < objects.size(); index++) {
            // Wind is painted on the ground, but its specks still need an entity.
            if (!context.art().isScenery(index) || objects.get(index) instanceof Wind) {
                members.add(new Member(index, objects.get(index)));
            }
        }
    }

    void update() {
        for (Member member : members) {
            boolean away = member.moves && context.attempt().locate(member.index, pose);
            double x = away ? pose.x() : member.centre.x();
            double y = away ? pose.y() : member.centre.y();
            if (member.entity == null) {
                if (context.camera().isVisible(x, y, member.reach + MARGIN)
                        && world.getEntities().size() < MOST_ENTITIES) {
                    member.entity = Actors.spawn(world, member.object, member.index);
                }
            } else if (!context.camera().isVisible(x, y, member.reach + 2 * MARGIN)) {
                member.entity.removeFromWorld();
                member.entity = null;
            }
        }
    }

    /** The objects that have pictures of their own. */
    Stream<LevelObject> objects() {
        return members.stream()
                .filter(member -> !context.art().isScenery(member.index))
                .map(member -> member.object);
    }
}
