package waggle.game.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** One line of a settings page: a label, and its slider, check box or spinner. Each change fires an action event. */
public final class OptionRow extends HBox {
    private static final double WIDTH = 560;
    private static final double HEIGHT = 46;
    private static final double VALUE_WIDTH = 242;
    private static final double SLIDER_WIDTH = 170;
    private static final int PERCENT_STEP = 10;

    private OptionRow(String id, String name, Control control, Region view, ObservableValue<?> value) {
        Label label = Labels.of(name);
        label.setLabelFor(control);
        control.setId(id);
        control.setAccessibleText(name);
        value.addListener((property, old, now) -> fireEvent(new ActionEvent()));
        getChildren().addAll(label, UiTheme.spacer(), UiTheme.sized(view, VALUE_WIDTH, HEIGHT));
        getStyleClass().add("option-row");
        setAlignment(Pos.CENTER);
        UiTheme.sized(this, WIDTH, HEIGHT);
    }

    /** A choice among named values. */
    public static <T> OptionRow choice(
            String id, String label, List<T> values, T initial, Function<T, String> name, Consumer<T> onChange) {
        List<String> names = values.stream().map(name).toList();
        var factory = new SpinnerValueFactory.ListSpinnerValueFactory<>(FXCollections.observableArrayList(names));
        factory.setValue(names.get(Math.max(0, values.indexOf(initial))));
        factory.setWrapAround(true);
        var spinner = new Spinner<>(factory);
        spinner.getStyleClass().setAll(Spinner.STYLE_CLASS_SPLIT_ARROWS_HORIZONTAL);
        spinner.getEditor().getStyleClass().setAll("option-value");
        spinner.getEditor().setOnMouseClicked(event -> spinner.increment());
        spinner.getEditor().setCursor(Cursor.HAND);
        spinner.valueProperty().addListener((property, old, now) -> onChange.accept(values.get(names.indexOf(now))));
        return new OptionRow(id, label, spinner, spinner, spinner.valueProperty()).onLabelClick(spinner::increment);
    }

    public static OptionRow toggle(String id, String label, boolean initial, Consumer<Boolean> onChange) {
        var box = new CheckBox();
        box.getStyleClass().clear();
        box.setSelected(initial);
        box.selectedProperty().addListener((property, old, on) -> onChange.accept(on));
        Label state = Labels.of("");
        state.textProperty().bind(box.selectedProperty().map(on -> on ? "On" : "Off"));
        box.setGraphic(UiTheme.sized(between(arrow("decrement"), state, arrow("increment")), VALUE_WIDTH, HEIGHT));
        box.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        return new OptionRow(id, label, box, box, box.selectedProperty()).onLabelClick(box::fire);
    }

    /** A fraction from 0 to 1, in tenths. */
    public static OptionRow slider(String id, String label, double initial, DoubleConsumer onChange) {
        var slider = new Slider(0, 100, Math.round(initial * 100 / PERCENT_STEP) * (double) PERCENT_STEP);
        slider.getStyleClass().setAll("option-slider");
        slider.setBlockIncrement(PERCENT_STEP);
        slider.setMajorTickUnit(PERCENT_STEP);
        slider.setMinorTickCount(0);
        slider.setSnapToTicks(true);

        // A slider's track cannot be filled up to its value, so a bar lies under it.
        var fill = new MeterBar(label, SLIDER_WIDTH, 18);
        fill.setAccessibleRole(AccessibleRole.NODE);
        fill.set(slider.getValue() / 100);
        slider.valueProperty().addListener((property, old, percent) -> {
            fill.set(percent.doubleValue() / 100);
            onChange.accept(percent.doubleValue() / 100);
        });

        Node less = arrow("decrement");
        less.setOnMouseClicked(event -> slider.decrement());
        Node more = arrow("increment");
        more.setOnMouseClicked(event -> slider.increment());
        Node track = new StackPane(fill, UiTheme.sized(slider, SLIDER_WIDTH, HEIGHT));
        return new OptionRow(id, label, slider, between(less, track, more), slider.valueProperty());
    }

    private OptionRow onLabelClick(Runnable action) {
        // A filter also sees clicks on the label, which the label consumes.
        addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getX() < WIDTH - getPadding().getRight() - VALUE_WIDTH) {
                action.run();
            }
        });
        return this;
    }

    private static Region between(Node left, Node middle, Node right) {
        return UiTheme.row(0, left, UiTheme.spacer(), middle, UiTheme.spacer(), right);
    }

    /** This is built like a spinner's arrow, so that the same CSS rules style both. */
    private static Node arrow(String direction) {
        Region arrow = UiTheme.styled(new Region(), direction + "-arrow");
        arrow.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        return UiTheme.styled(new StackPane(arrow), direction + "-arrow-button");
    }
}
