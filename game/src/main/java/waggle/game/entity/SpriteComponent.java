package waggle.game.entity;

import com.almasb.fxgl.entity.component.Component;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiFunction;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteFrame;
import waggle.game.graphics.SpriteState;

/** The component that gives an entity its sprite. Subclasses update it from the flight in each frame. */
public abstract class SpriteComponent extends Component {
    protected final RenderContext context;
    protected final ImageView imageView = new ImageView();

    private final BiFunction<SpriteState, Double, SpriteAnimation> sprites;
    private final double reach;
    private final Map<SpriteState, SpriteAnimation> animations = new EnumMap<>(SpriteState.class);
    private @Nullable SpriteAnimation shownAnimation;
    private PixelBudget.@Nullable PixelAllocation allocation;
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
    }

    @Override
    public final void onAdded() {
        entity.getViewComponent().addChild(imageView, false);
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

    /** Shows the present frame of a state, centred on a point of the board. */
    protected final void show(SpriteState state, double x, double y, double heading) {
        SpriteAnimation animation = animations.computeIfAbsent(state, this::loadAnimation);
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
    }

    private SpriteAnimation loadAnimation(SpriteState state) {
        if (allocation == null) {
            allocation = context.budget().claim(reach, context.scale());
        }
        return sprites.apply(state, allocation.scale());
    }

    /** Grows the picture by a share across and down; 0 and 0 leave its pixels as they are. */
    protected final void stretch(double across, double down) {
        imageView.setScaleX(1 + across);
        imageView.setScaleY(1 + down);
    }
}
