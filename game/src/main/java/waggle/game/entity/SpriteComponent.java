package waggle.game.entity;

import com.almasb.fxgl.entity.component.Component;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiFunction;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteFrame;
import waggle.game.graphics.SpriteState;

/** The component that gives an entity its sprite. Subclasses update it from the flight in each frame. */
public abstract class SpriteComponent extends Component {
    /** The share by which a sprite springs as it comes or goes. */
    private static final double POP = 0.45;
    /** A sprite that reaches further, in board pixels, only fades, since scaling it would be slow. */
    private static final double LARGEST_POP = 120;

    protected final RenderContext context;
    protected final ImageView imageView = new ImageView();

    private final BiFunction<SpriteState, Double, SpriteAnimation> sprites;
    private final double reach;
    private final Map<SpriteState, SpriteAnimation> animations = new EnumMap<>(SpriteState.class);
    private @Nullable SpriteAnimation shownAnimation;
    private PixelBudget.@Nullable PixelAllocation allocation;
    /** Null for an entity that is not an object of the level, and where they would have nothing to do. */
    private @Nullable PresenceTracker presence;

    private @Nullable BadgeLayer badges;
    private Color signalColour = Color.WHITE;
    private double appearGrowth;
    private int shownFrame;
    private double shownHeading;

    /** {@code sprites} gives the frames of a state at a scale, and they reach this far from their centre. */
    protected SpriteComponent(
            RenderContext context, double reach, BiFunction<SpriteState, Double, SpriteAnimation> sprites) {
        this.context = context;
        this.sprites = sprites;
        this.reach = reach;
    }

    protected SpriteComponent(ObjectSpawn spawn) {
        this(spawn.context(), spawn.spriteRadius(), spawn.sprites());
        badges = spawn.badges().isEmpty() ? null : new BadgeLayer(spawn);
        if (!spawn.object().when().isEmpty()) {
            presence = new PresenceTracker(spawn);
            signalColour = context.signalColour(spawn.object());
        }
    }

    @Override
    public final void onAdded() {
        entity.getViewComponent().addChild(imageView, false);
        if (badges != null) {
            entity.getViewComponent().addChild(badges.node(), false);
        }
    }

    @Override
    public final void onRemoved() {
        if (allocation != null) {
            context.budget().release(allocation);
        }
    }

    @Override
    public final boolean isComponentInjectionRequired() {
        return false;
    }

    /** Whether its object's {@code when} let it be there at the last {@link #show}. */
    protected final boolean isPresent() {
        return presence == null || presence.isPresent();
    }

    /** Shows the present frame of a state, or the outline of what is absent, centred on a point of the board. */
    protected final void show(SpriteState state, double x, double y, double heading) {
        if (presence != null) {
            updatePresence(presence, state, x, y);
        }
        SpriteAnimation animation =
                animations.computeIfAbsent(isPresent() ? state : SpriteState.ABSENT, this::loadAnimation);
        int frame = animation.frameAt(context.attempt().seconds());
        if (!animation.equals(shownAnimation) || frame != shownFrame || heading != shownHeading) {
            shownAnimation = animation;
            shownFrame = frame;
            shownHeading = heading;
            SpriteFrame spriteFrame = animation.frame(frame, heading);
            imageView.setImage(spriteFrame.image());
            imageView.setFitWidth(Math.rint(spriteFrame.width() * context.scale()));
            imageView.setFitHeight(Math.rint(spriteFrame.height() * context.scale()));
        }
        entity.setPosition(
                Math.rint(x * context.scale() - imageView.getFitWidth() / 2),
                Math.rint(y * context.scale() - imageView.getFitHeight() / 2));
        if (badges != null) {
            badges.node().setVisible(imageView.isVisible() && imageView.getOpacity() > 0);
            badges.update(x, y, entity.getX(), entity.getY());
        }
    }

    private void updatePresence(PresenceTracker tracker, SpriteState state, double x, double y) {
        boolean hasMore = imageView.isVisible() && state != SpriteState.SPENT;
        if (tracker.update() && hasMore) {
            context.particles().puff(x, y, signalColour, 5);
        }
        // An outline promises something, so what is used up leaves none.
        imageView.setOpacity(hasMore || tracker.isPresent() ? tracker.opacity() : 0);
        appearGrowth = reach > LARGEST_POP
                ? 0
                : (tracker.isPresent() ? -POP : POP) * context.wobble(tracker.secondsSinceChange());
        stretch(0, 0);
    }

    private SpriteAnimation loadAnimation(SpriteState state) {
        if (allocation == null) {
            allocation = context.budget().claim(reach, context.scale());
        }
        return sprites.apply(state, allocation.scale());
    }

    /** Grows the picture by a share across and down; 0 and 0 leave its pixels as they are. */
    protected final void stretch(double across, double down) {
        imageView.setScaleX(1 + across + appearGrowth);
        imageView.setScaleY(1 + down + appearGrowth);
    }
}
