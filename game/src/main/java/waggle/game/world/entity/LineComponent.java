package waggle.game.world.entity;

import com.almasb.fxgl.entity.component.Component;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.scene.Group;
import javafx.scene.image.ImageView;
import javafx.scene.transform.Scale;
import waggle.game.art.wall.LineArt;
import waggle.game.ui.FxImages;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.play.object.Appearance;
import waggle.levels.play.object.SpriteState;

/** Draws a changing wall as the visible tiles of its {@link LineArt}. It does no drawing between changes. */
public final class LineComponent extends Component {
    private final RenderContext context;
    private final LevelObject object;
    private final Appearance appearance;
    private final BiFunction<SpriteState, Double, LineArt> looks;
    private final BadgeLayer badges;
    private final PixelBudget.PixelAllocation allocation;
    private final Group layer = new Group();
    private final Map<Rectangle, ImageView> tiles = new HashMap<>();
    private Rectangle shownWindow = new Rectangle();
    private LineArt shownArt;

    /** {@code looks} gives the art for a state and a scale. */
    public LineComponent(RenderContext context, Appearance appearance, BiFunction<SpriteState, Double, LineArt> looks) {
        this.context = context;
        this.appearance = appearance;
        this.looks = looks;
        object = context.attempt().level().objects().get(appearance.object());
        badges = new BadgeLayer(context.scale());
        LineArt art = looks.apply(appearance.state(), context.scale());
        allocation = context.budget().claim(Math.sqrt(largestAreaInSight(art)) / 2, context.scale());
        shownArt = art;
        double stretch = context.scale() / allocation.scale();
        layer.getTransforms().add(new Scale(stretch, stretch));
    }

    /** Estimates the largest area that the visible tiles can cover, in square board pixels. */
    private double largestAreaInSight(LineArt art) {
        double width = 2 * art.reach() + LineArt.TILE / context.scale();
        Bounds view = context.camera().view();
        Bounds box = object.bounds().grown(LineArt.OVERHANG);
        return Math.min(
                (LinePlaces.length(art.line().flattenedRoughly()) + width) * width,
                Math.min(view.width(), box.width()) * Math.min(view.height(), box.height()));
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(layer, false);
        entity.getViewComponent().addChild(badges.node(), false);
    }

    @Override
    public void onRemoved() {
        context.budget().release(allocation);
    }

    @Override
    public boolean isComponentInjectionRequired() {
        return false;
    }

    @Override
    public void onUpdate(double seconds) {
        LineArt art = looks.apply(appearance.state(), allocation.scale());
        Rectangle window = window();
        if (!art.equals(shownArt) || !window.equals(shownWindow)) {
            shownArt = art;
            shownWindow = window;
            showTiles();
        }
        // The opacity is set on each tile, because a group's opacity would need one image as large as the whole wall.
        tiles.values().forEach(tile -> tile.setOpacity(appearance.opacity()));
        badges.show(appearance.badges(), 0, 0);
    }

    /** The camera's view in the art's pixels, rounded outwards so that it seldom changes. */
    private Rectangle window() {
        Bounds view = context.camera().view();
        double toTiles = allocation.scale() / LineArt.TILE;
        return new Rectangle(
                (int) Math.floor(view.left() * toTiles) * LineArt.TILE,
                (int) Math.floor(view.top() * toTiles) * LineArt.TILE,
                ((int) (view.width() * toTiles) + 2) * LineArt.TILE,
                ((int) (view.height() * toTiles) + 2) * LineArt.TILE);
    }

    private void showTiles() {
        Set<Rectangle> wanted = shownArt.tiles(allocation.scale(), shownWindow);
        tiles.entrySet()
                .removeIf(tile ->
                        !wanted.contains(tile.getKey()) && layer.getChildren().remove(tile.getValue()));
        for (Rectangle tile : wanted) {
            tiles.computeIfAbsent(tile, this::addTile).setImage(FxImages.of(shownArt.bitmap(allocation.scale(), tile)));
        }
    }

    private ImageView addTile(Rectangle tile) {
        var view = new ImageView();
        view.setX(tile.x);
        view.setY(tile.y);
        layer.getChildren().add(view);
        return view;
    }
}
