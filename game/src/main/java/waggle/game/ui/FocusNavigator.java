package waggle.game.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Border;
import javafx.scene.layout.BorderStroke;
import javafx.scene.layout.BorderStrokeStyle;
import javafx.scene.layout.BorderWidths;
import javafx.scene.layout.CornerRadii;
import org.jspecify.annotations.Nullable;

/** Which widget of a screen the keys act on. Arrows move it to the nearest widget in their direction. */
public final class FocusNavigator {
    /** How much more a step sideways counts than a step ahead, so that rows and columns are followed. */
    private static final double SIDEWAYS_COST = 4;

    private final Parent root;
    private @Nullable MenuWidget selected;

    FocusNavigator(Parent root) {
        this.root = root;
    }

    /** The outline around a selected widget, so that colour is not its only sign. It does not affect the layout. */
    public static Border focusBorder(double radius) {
        return new Border(new BorderStroke(
                UiTheme.DARK_BROWN,
                BorderStrokeStyle.SOLID,
                new CornerRadii(radius + 5),
                new BorderWidths(3),
                new Insets(-5)));
    }

    Optional<MenuWidget> current() {
        return Optional.ofNullable(selected);
    }

    /** Returns whether the selection changed. */
    boolean select(MenuWidget widget) {
        if (widget.equals(selected)) {
            return false;
        }
        if (selected != null) {
            selected.showSelected(false);
        }
        selected = widget;
        widget.showSelected(true);
        return true;
    }

    /** Selects the widget with this id, or else the first. */
    void selectById(@Nullable String id) {
        List<MenuWidget> all = widgets(root).toList();
        all.stream()
                .filter(widget -> Objects.equals(widget.getId(), id))
                .findFirst()
                .or(() -> all.stream().findFirst())
                .ifPresent(this::select);
    }

    /** Moves through the widgets in reading order, as Tab does. */
    boolean step(int offset) {
        List<MenuWidget> all = widgets(root).toList();
        return !all.isEmpty() && select(all.get(Math.floorMod(all.indexOf(selected) + offset, all.size())));
    }

    boolean move(int dx, int dy) {
        if (selected == null) {
            return step(1);
        }
        Bounds from = boundsOf(selected);
        return widgets(root)
                .filter(widget -> Double.isFinite(cost(from, boundsOf(widget), dx, dy)))
                .min(Comparator.comparingDouble(widget -> cost(from, boundsOf(widget), dx, dy)))
                .map(this::select)
                .orElse(false);
    }

    private static double cost(Bounds from, Bounds to, int dx, int dy) {
        double gapX = Math.max(to.getMinX() - from.getMaxX(), from.getMinX() - to.getMaxX());
        double gapY = Math.max(to.getMinY() - from.getMaxY(), from.getMinY() - to.getMaxY());
        double offsetX = to.getCenterX() - from.getCenterX();
        double offsetY = to.getCenterY() - from.getCenterY();
        double ahead = dx != 0 ? gapX : gapY;
        if (ahead < -1 || offsetX * dx + offsetY * dy <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double tieBreak = Math.abs(dx != 0 ? offsetY : offsetX) / 100;
        return ahead + SIDEWAYS_COST * Math.max(0, dx != 0 ? gapY : gapX) + tieBreak;
    }

    private static Bounds boundsOf(MenuWidget widget) {
        return widget.localToScene(widget.getLayoutBounds());
    }

    private static Stream<MenuWidget> widgets(Node node) {
        if (node instanceof MenuWidget widget) {
            return widget.isVisible() ? Stream.of(widget) : Stream.empty();
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(FocusNavigator::widgets)
                : Stream.empty();
    }
}
