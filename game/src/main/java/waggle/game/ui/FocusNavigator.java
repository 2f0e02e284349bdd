package waggle.game.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;

/**
 * Tracks which control of a screen is selected. That control has the focus whenever the game does, and stays
 * highlighted while another window or the editor has the focus. An arrow key selects the nearest control in its
 * direction.
 */
final class FocusNavigator {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    /**
     * A sideways offset costs this many times as much as distance ahead, so that the selection follows rows and
     * columns.
     */
    private static final double SIDEWAYS_COST = 4;

    private final Parent root;
    private final BooleanSupplier gameHasFocus;
    private List<Control> controls = List.of();
    private @Nullable Control selected;

    /** All controls share one listener, because a control may survive a rebuild of its screen. */
    private final ChangeListener<Boolean> focusListener = (property, old, focused) -> {
        if (focused) {
            controls.stream().filter(Control::isFocused).findFirst().ifPresent(this::select);
        }
    };

    FocusNavigator(Parent root, BooleanSupplier gameHasFocus) {
        this.root = root;
        this.gameHasFocus = gameHasFocus;
    }

    /** Finds the controls of a screen that was just built, and selects the one with this id, or else the first. */
    void reset(@Nullable String id) {
        controls = focusable(root).toList();
        for (Control control : controls) {
            // A screen reader moves the focus by itself.
            control.focusedProperty().removeListener(focusListener);
            control.focusedProperty().addListener(focusListener);
        }
        controls.stream()
                .filter(control -> Objects.equals(control.getId(), id))
                .findFirst()
                .or(() -> controls.stream().findFirst())
                .ifPresent(this::select);
    }

    Optional<Control> current() {
        return Optional.ofNullable(selected);
    }

    /** Gives the focus to the selected control, unless the focus is outside the game. */
    void focus() {
        if (selected != null && gameHasFocus.getAsBoolean()) {
            selected.requestFocus();
        }
    }

    /**
     * Selects the control that this node belongs to. Like the other moves, it returns whether the selection changed.
     */
    boolean selectAt(@Nullable Node node) {
        for (Node part = node; part != null; part = part.getParent()) {
            for (Control control : controls) {
                if (areaOf(control).equals(part)) {
                    return select(control);
                }
            }
        }
        return false;
    }

    /** Moves through the controls in reading order, as Tab does. */
    boolean step(int offset) {
        return !controls.isEmpty()
                && select(controls.get(Math.floorMod(controls.indexOf(selected) + offset, controls.size())));
    }

    boolean move(int dx, int dy) {
        if (selected == null) {
            return false;
        }
        // The screen may have been built since the last frame.
        root.applyCss();
        root.layout();
        Bounds from = boundsOf(selected);
        return controls.stream()
                .filter(control -> Double.isFinite(cost(from, boundsOf(control), dx, dy)))
                .min(Comparator.comparingDouble(control -> cost(from, boundsOf(control), dx, dy)))
                .map(this::select)
                .orElse(false);
    }

    private boolean select(Control control) {
        if (control.equals(selected)) {
            return false;
        }
        if (selected != null) {
            areaOf(selected).pseudoClassStateChanged(CURRENT, false);
        }
        selected = control;
        areaOf(control).pseudoClassStateChanged(CURRENT, true);
        focus();
        return true;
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

    private static Bounds boundsOf(Control control) {
        Node area = areaOf(control);
        return area.localToScene(area.getLayoutBounds());
    }

    /** The node that is highlighted and reacts to the pointer: a setting's whole row, or else the control itself. */
    private static Node areaOf(Control control) {
        for (Node node = control; node != null; node = node.getParent()) {
            if (node instanceof OptionRow) {
                return node;
            }
        }
        return control;
    }

    private static Stream<Control> focusable(Node node) {
        if (node instanceof Control control) {
            return control.isFocusTraversable() ? Stream.of(control) : Stream.empty();
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(FocusNavigator::focusable)
                : Stream.empty();
    }
}
