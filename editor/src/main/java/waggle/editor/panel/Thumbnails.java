package waggle.editor.panel;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.stage.Screen;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.ObjectGeometry;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.MenuImages;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.ui.FxImages;
import waggle.levels.model.Bounds;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Theme;

/** Small pictures in the game's art. They are painted in the background, so that the window need not wait for them. */
public final class Thumbnails {
    private static final int TILE = 34;
    private static final int STAMP_WIDTH = 102;
    private static final int STAMP_HEIGHT = 72;
    private static final int ROW = 18;
    private static final int OPTION = 22;
    private static final int CHOICE = 28;

    private final Consumer<String> notifier;
    private final double outputScale = Screen.getPrimary().getOutputScaleX();
    private final BackgroundJobs painter = BackgroundJobs.onThreads(1, "editor-thumbnails", Platform::runLater);
    private final Map<List<?>, ObjectProperty<Image>> pictures = new HashMap<>();

    public Thumbnails(Consumer<String> notifier) {
        this.notifier = notifier;
    }

    public Node of(Level level, int width, int height) {
        return of(level, LevelAssets.none(), width, height);
    }

    public Node of(Level level, LevelAssets assets, int width, int height) {
        return view(paint(() -> new BoardArt(level, assets).thumbnail(pixels(width), pixels(height))), width, height);
    }

    public Node logo(int width) {
        return view(paint(() -> MenuImages.logo(pixels(width))), width, MenuImages.logoHeight(width));
    }

    Node tile(Kind kind) {
        return cached(kind, TILE, pixels -> MenuImages.of(kind, pixels));
    }

    Node tile(ClipboardData stamp, Theme theme) {
        Bounds box = ObjectGeometry.bounds(stamp.objects()).grown(24);
        double aspect = (double) STAMP_WIDTH / STAMP_HEIGHT;
        double height = Math.max(
                FormatLimits.MIN_SIDE,
                Math.min(FormatLimits.MAX_SIDE / aspect, Math.max(box.width() / aspect, box.height())));
        double width = height * aspect;
        Level level = Level.empty("", width, height, Hive.at(-width, -height))
                .with("theme", theme)
                .withObjects(ClipboardData.centredOn(stamp.objects(), new Point(width / 2, height / 2)));
        return of(level, assetsOf(stamp), STAMP_WIDTH, STAMP_HEIGHT);
    }

    /** A picture that cannot be read is shown as a placeholder, and reported when the stamp is used. */
    private static LevelAssets assetsOf(ClipboardData stamp) {
        try {
            return stamp.folder().isEmpty()
                    ? LevelAssets.none()
                    : new LevelAssets(Path.of(stamp.folder(), "stamp.json"), problem -> {});
        } catch (InvalidPathException e) {
            return LevelAssets.none();
        }
    }

    /** One object, on a button of a tool's options. */
    Node option(LevelObject object, Theme theme) {
        return cached(List.of(object, theme), OPTION, pixels -> MenuImages.of(object, theme, pixels));
    }

    /** One object, on a button of the inspector. */
    Node choice(LevelObject object, Theme theme) {
        return cached(List.of(object, theme), CHOICE, pixels -> MenuImages.of(object, theme, pixels));
    }

    Node small(Kind kind) {
        return cached(kind, ROW, pixels -> MenuImages.of(kind, pixels));
    }

    Node small(LevelObject sample) {
        return cached(sample, ROW, pixels -> MenuImages.of(sample, Theme.MEADOW, pixels));
    }

    Node smallHive() {
        return cached(Hive.class, ROW, MenuImages::hive);
    }

    private Node cached(Object key, int size, IntFunction<CachedBitmap> picture) {
        return view(
                pictures.computeIfAbsent(List.of(key, size), unused -> paint(() -> picture.apply(pixels(size)))),
                size,
                size);
    }

    private ObjectProperty<Image> paint(Supplier<CachedBitmap> picture) {
        ObjectProperty<Image> image = new SimpleObjectProperty<>();
        painter.submit(() -> FxImages.of(picture.get()), image::set, failure -> {
            pictures.values().remove(image);
            notifier.accept(failure.message("A small picture cannot be drawn."));
        });
        return image;
    }

    private int pixels(int size) {
        return (int) Math.ceil(size * outputScale);
    }

    private static Node view(ObjectProperty<Image> image, int width, int height) {
        ImageView view = new ImageView();
        view.imageProperty().bind(image);
        view.setFitWidth(width);
        view.setFitHeight(height);
        return view;
    }
}
