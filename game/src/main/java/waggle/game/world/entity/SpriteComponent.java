package waggle.game.world.entity;

import com.almasb.fxgl.entity.component.Component;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiFunction;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.draw.SpriteFrame;
import waggle.game.ui.FxImages;
import waggle.levels.play.object.Appearance;
import waggle.levels.play.object.SpriteState;

/** Draws an {@link Appearance} as a sprite with its badges. */
public final class SpriteComponent extends Component {
    private final RenderContext context;
    private final Appearance appearance;
    private final double reach;
    private final BiFunction<SpriteState, Double, SpriteAnimation> sprites;
    private final ImageView imageView = new ImageView();
    private final Map<SpriteState, SpriteAnimation> animations = new EnumMap<>(SpriteState.class);
    private @Nullable BadgeLayer badges;
    private PixelBudget.@Nullable PixelAllocation allocation;
    private @Nullable SpriteAnimation shownAnimation;
    private int shownFrame;
    private double shownHeading;

    /**
     * {@code sprites} gives the frames of a state at a scale. They reach {@code reach} board pixels from their centre.
     */
    public SpriteComponent(
            RenderContext context,
            Appearance appearance,
            double reach,
            BiFunction<SpriteState, Double, SpriteAnimation> sprites) {
        this.context = context;
        this.appearance = appearance;
        this.reach = reach;
        this.sprites = sprites;
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(imageView, false);
    }

    @Override
    public void onRemoved() {
        if (allocation != null) {
            context.budget().release(allocation);
        }
    }

    @Override
    public boolean isComponentInjectionRequired() {
        return false;
    }

    @Override
    public void onUpdate(double seconds) {
        imageView.setVisible(appearance.opacity() > 0);
        if (imageView.isVisible()) {
            showFrame();
            imageView.setOpacity(appearance.opacity());
            imageView.setScaleX(appearance.scaleX());
            imageView.setScaleY(appearance.scaleY());
            entity.setPosition(
                    Math.rint(appearance.x() * context.scale() - imageView.getFitWidth() / 2),
                    Math.rint(appearance.y() * context.scale() - imageView.getFitHeight() / 2));
        }
        // The badge node is created on first use, because most objects never have a badge.
        if (badges == null && !appearance.badges().isEmpty()) {
            badges = new BadgeLayer(context.scale());
            entity.getViewComponent().addChild(badges.node(), false);
        }
        if (badges != null) {
            badges.show(appearance.badges(), entity.getX(), entity.getY());
        }
    }

    private void showFrame() {
        SpriteAnimation animation = animations.computeIfAbsent(appearance.state(), this::loadAnimation);
        int frame = animation.frameAt(context.attempt().seconds());
        if (!animation.equals(shownAnimation) || frame != shownFrame || appearance.heading() != shownHeading) {
            shownAnimation = animation;
            shownFrame = frame;
            shownHeading = appearance.heading();
            SpriteFrame spriteFrame = animation.frame(frame, shownHeading);
            imageView.setImage(FxImages.of(spriteFrame.image()));
            imageView.setFitWidth(Math.rint(spriteFrame.width() * context.scale()));
            imageView.setFitHeight(Math.rint(spriteFrame.height() * context.scale()));
        }
    }

    private SpriteAnimation loadAnimation(SpriteState state) {
        if (allocation == null) {
            allocation = context.budget().claim(reach, context.scale());
        }
        return sprites.apply(state, allocation.scale());
    }
}
