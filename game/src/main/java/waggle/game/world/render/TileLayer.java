package waggle.game.world.render;

import com.almasb.fxgl.entity.component.Component;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import waggle.game.art.board.BoardArt;
import waggle.game.ui.GameJobs;
import waggle.game.world.entity.RenderContext;
import waggle.levels.model.Bounds;

/** Draws the ground and everything else that never changes. Tiles are painted in the background and shown unscaled. */
final class TileLayer extends Component {

    /** This many tiles beyond the edges of the view are painted in advance. */
    private static final int PREFETCH_TILES = 1;

    /**
     * A board of up to this many tiles is painted completely, so that a jump through a wormhole never waits for a tile.
     */
    private static final long WHOLE_BOARD_TILES =
            Math.min(256, Runtime.getRuntime().maxMemory() / 8 / TileImage.BYTES);

    private record TilePosition(int column, int row) {}

    /** A block of tiles, with both ends included. */
    private record TileRange(int left, int top, int right, int bottom) {
        TileRange grown(int by) {
            return new TileRange(left - by, top - by, right + by, bottom + by);
        }

        TileRange intersection(TileRange other) {
            return new TileRange(
                    Math.max(left, other.left),
                    Math.max(top, other.top),
                    Math.min(right, other.right),
                    Math.min(bottom, other.bottom));
        }

        long count() {
            return (right - left + 1L) * (bottom - top + 1L);
        }

        boolean contains(TilePosition tile) {
            return tile.column >= left && tile.column <= right && tile.row >= top && tile.row <= bottom;
        }

        Stream<TilePosition> tiles() {
            return IntStream.rangeClosed(top, bottom)
                    .boxed()
                    .flatMap(row ->
                            IntStream.rangeClosed(left, right).mapToObj(column -> new TilePosition(column, row)));
        }
    }

    private final RenderContext context;
    private final BoardArt art;
    private final Group layer = new Group();
    private final Map<TilePosition, CompletableFuture<Optional<TileImage>>> painted = new HashMap<>();
    private final Map<TilePosition, ImageView> shown = new HashMap<>();
    private final TileRange reachable;

    private final boolean keepsWholeBoard;
    private final Iterator<TilePosition> remainingTiles;

    private @Nullable TileRange inView;

    TileLayer(RenderContext context, BoardArt art) {
        this.art = art;
        this.context = context;
        reachable = block(context.camera().reachableBounds());
        keepsWholeBoard = reachable.count() <= WHOLE_BOARD_TILES;
        remainingTiles = keepsWholeBoard ? reachable.tiles().iterator() : Collections.emptyIterator();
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
        TileRange view = block(context.camera().view());
        if (!view.equals(inView)) {
            show(view);
        } else if (remainingTiles.hasNext() && painted.values().stream().allMatch(CompletableFuture::isDone)) {
            // These tiles are requested one at a time, so that a tile that is needed now never queues behind them.
            requestTile(remainingTiles.next());
        }
    }

    private void show(TileRange view) {
        inView = view;
        shown.entrySet()
                .removeIf(tile ->
                        !view.contains(tile.getKey()) && layer.getChildren().remove(tile.getValue()));
        TileRange kept = view.grown(PREFETCH_TILES);
        painted.entrySet().removeIf(tile -> {
            boolean gone = !keepsWholeBoard && !kept.contains(tile.getKey());
            if (gone) {
                release(tile.getValue());
            }
            return gone;
        });
        view.tiles().forEach(this::requestTile);
        // A short wait for a tile that is late looks better than a hole in the ground.
        view.tiles().forEach(tile -> shown.computeIfAbsent(tile, this::place));
        kept.intersection(reachable).tiles().forEach(this::requestTile);
    }

    private void requestTile(TilePosition wanted) {
        var unused = painted.computeIfAbsent(
                wanted,
                tile -> GameJobs.AWAITED.supply(
                        () -> TileImage.paint(art, context.scale(), tile.column, tile.row),
                        GameJobs.tellPlayer("A part of the board cannot be drawn.")));
    }

    private static void release(CompletableFuture<Optional<TileImage>> tile) {
        var unused = tile.thenAccept(image -> image.ifPresent(TileImage::release));
    }

    private ImageView place(TilePosition tile) {
        var view = new ImageView();
        // A tile that failed is forgotten, so that it is tried again when it next comes into view.
        Objects.requireNonNull(painted.get(tile))
                .join()
                .ifPresentOrElse(image -> view.setImage(image.show()), () -> painted.remove(tile));
        view.setX((double) tile.column * TileImage.SIDE);
        view.setY((double) tile.row * TileImage.SIDE);
        layer.getChildren().add(view);
        return view;
    }

    private TileRange block(Bounds area) {
        return new TileRange(index(area.left()), index(area.top()), index(area.right()), index(area.bottom()));
    }

    private int index(double coordinate) {
        return Math.floorDiv((int) Math.rint(coordinate * context.scale()), TileImage.SIDE);
    }
}
