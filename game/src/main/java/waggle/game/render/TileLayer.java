package waggle.game.render;

import com.almasb.fxgl.entity.component.Component;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import waggle.game.ui.BackgroundExecutor;
import waggle.levels.model.Bounds;

/** The ground and all else that never changes, painted in tiles in the background and copied to the screen as they are. */
final class TileLayer extends Component {

    /** Tiles are painted this far ahead of the view. */
    private static final int RING = 1;

    private record Tile(int column, int row) {}

    /** A block of tiles, with both ends included. */
    private record Block(int left, int top, int right, int bottom) {
        Block grown(int by) {
            return new Block(left - by, top - by, right + by, bottom + by);
        }

        Block within(Block other) {
            return new Block(
                    Math.max(left, other.left),
                    Math.max(top, other.top),
                    Math.min(right, other.right),
                    Math.min(bottom, other.bottom));
        }

        boolean holds(Tile tile) {
            return tile.column >= left && tile.column <= right && tile.row >= top && tile.row <= bottom;
        }

        Stream<Tile> tiles() {
            return IntStream.rangeClosed(top, bottom)
                    .boxed()
                    .flatMap(row -> IntStream.rangeClosed(left, right).mapToObj(column -> new Tile(column, row)));
        }
    }

    private final RenderContext context;
    private final Group layer = new Group();
    private final Map<Tile, CompletableFuture<TileImage>> painted = new HashMap<>();
    private final Map<Tile, ImageView> shown = new HashMap<>();
    private final Block reachable;

    private @Nullable Block inView;

    TileLayer(RenderContext context) {
        this.context = context;
        reachable = block(context.camera().reachableBounds());
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(layer, false);
    }

    @Override
    public void onRemoved() {
        painted.values().forEach(TileLayer::release);
    }

    @Override
    public void onUpdate(double seconds) {
        Block view = block(context.camera().view());
        if (view.equals(inView)) {
            return;
        }
        inView = view;
        shown.entrySet()
                .removeIf(tile ->
                        !view.holds(tile.getKey()) && layer.getChildren().remove(tile.getValue()));
        Block kept = view.grown(RING);
        painted.entrySet().removeIf(tile -> {
            boolean gone = !kept.holds(tile.getKey());
            if (gone) {
                release(tile.getValue());
            }
            return gone;
        });
        view.tiles().forEach(this::order);
        // A short wait for a tile that is late looks better than a hole in the ground.
        view.tiles().forEach(tile -> shown.computeIfAbsent(tile, this::place));
        kept.within(reachable).tiles().forEach(this::order);
    }

    private void order(Tile wanted) {
        var unused = painted.computeIfAbsent(
                wanted,
                tile -> BackgroundExecutor.supply(
                        () -> TileImage.paint(context.art(), context.scale(), tile.column, tile.row)));
    }

    private static void release(CompletableFuture<TileImage> tile) {
        var unused = tile.thenAccept(TileImage::release);
    }

    private ImageView place(Tile tile) {
        var view =
                new ImageView(Objects.requireNonNull(painted.get(tile)).join().show());
        view.setX((double) tile.column * TileImage.SIDE);
        view.setY((double) tile.row * TileImage.SIDE);
        layer.getChildren().add(view);
        return view;
    }

    private Block block(Bounds area) {
        return new Block(index(area.left()), index(area.top()), index(area.right()), index(area.bottom()));
    }

    private int index(double coordinate) {
        return Math.floorDiv((int) Math.rint(coordinate * context.scale()), TileImage.SIDE);
    }
}
