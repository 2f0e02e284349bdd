package waggle.game.render;

import com.almasb.fxgl.entity.component.Component;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiFunction;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import waggle.game.art.SpriteAnimation;
import waggle.game.art.SpriteFrame;
import waggle.game.art.SpriteState;
import waggle.levels.model.LevelObject;

/** The component that gives an entity its picture, and keeps it true to the flight. */
abstract class SpriteComponent extends Component {
    final RenderContext context;
    final ImageView picture = new ImageView();

    private final BiFunction<SpriteState, Double, SpriteAnimation> looks;
    private final double reach;
    private final Map<SpriteState, SpriteAnimation> books = new EnumMap<>(SpriteState.class);
    private @Nullable SpriteAnimation shownBook;
    private PixelBudget.@Nullable Grant grant;
    private int shownFrame;
    private double shownHeading;

    /** {@code looks} gives the frames of a state at a scale, and they reach this far from their centre. */
    SpriteComponent(RenderContext context, double reach, BiFunction<SpriteState, Double, SpriteAnimation> looks) {
        this.context = context;
        this.looks = looks;
        this.reach = reach;
    }

    SpriteComponent(RenderContext context, LevelObject object) {
        this(context, PixelBudget.reach(object), (state, scale) -> context.art().look(object, state, scale));
    }

    @Override
    public final void onAdded() {
        entity.getViewComponent().addChild(picture, false);
    }

    @Override
    public final void onRemoved() {
        if (grant != null) {
            context.budget().release(grant);
        }
    }

    @Override
    public final boolean isComponentInjectionRequired() {
        return false;
    }

    /** Shows the present frame of a state, centred on a point of the board. */
    final void show(SpriteState state, double x, double y, double heading) {
        SpriteAnimation animation = books.computeIfAbsent(state, this::open);
        int frame = animation.frameAt(context.attempt().seconds());
        if (!animation.equals(shownBook) || frame != shownFrame || heading != shownHeading) {
            shownBook = animation;
            shownFrame = frame;
            shownHeading = heading;
            SpriteFrame spriteFrame = animation.frame(frame, heading);
            picture.setImage(spriteFrame.image());
            picture.setFitWidth(Math.rint(spriteFrame.width() * context.scale()));
            picture.setFitHeight(Math.rint(spriteFrame.height() * context.scale()));
        }
        entity.setPosition(
                Math.rint(x * context.scale() - picture.getFitWidth() / 2),
                Math.rint(y * context.scale() - picture.getFitHeight() / 2));
    }

    private SpriteAnimation open(SpriteState state) {
        if (grant == null) {
            grant = context.budget().claim(reach, context.scale());
        }
        return looks.apply(state, grant.scale());
    }

    /** Grows the picture by a share across and down; 0 and 0 leave its pixels as they are. */
    final void stretch(double across, double down) {
        picture.setScaleX(1 + across);
        picture.setScaleY(1 + down);
    }
}
