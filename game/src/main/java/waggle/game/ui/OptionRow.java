package waggle.game.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javafx.geometry.Insets;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** One line of a settings page: a label, and a value that Left, Right, Enter and the pointer change. */
public final class OptionRow extends MenuWidget {
    private static final double WIDTH = 560;
    private static final double HEIGHT = 46;
    private static final double VALUE_WIDTH = 230;
    private static final double MARGIN = 18;
    private static final double ARROW = 18;
    private static final double METER_WIDTH = 170;

    private final StackPane valuePane = UiTheme.sized(new StackPane(), METER_WIDTH, HEIGHT);
    private final int count;
    private final boolean slider;
    private final IntFunction<Node> valueView;
    private final IntConsumer onChange;
    private int index;

    private OptionRow(
            String id,
            String label,
            int count,
            int index,
            boolean slider,
            IntFunction<Node> valueView,
            IntConsumer onChange) {
        this.count = count;
        this.index = index;
        this.slider = slider;
        this.valueView = valueView;
        this.onChange = onChange;
        HBox value = UiTheme.row(
                0, Glyph.LEFT.draw(ARROW), UiTheme.spacer(), valuePane, UiTheme.spacer(), Glyph.RIGHT.draw(ARROW));
        HBox line =
                UiTheme.row(0, UiTheme.text(label, 21), UiTheme.spacer(), UiTheme.sized(value, VALUE_WIDTH, HEIGHT));
        line.setPadding(new Insets(0, MARGIN, 0, MARGIN));
        valuePane.getChildren().setAll(valueView.apply(index));
        getChildren().add(line);
        setId(id);
        setCursor(Cursor.HAND);
        UiTheme.sized(this, WIDTH, HEIGHT);
    }

    /** A choice among named values. */
    public static <T> OptionRow choice(
            String id, String label, List<T> values, T initial, Function<T, String> name, Consumer<T> onChange) {
        return new OptionRow(
                id,
                label,
                values.size(),
                Math.max(0, values.indexOf(initial)),
                false,
                index -> UiTheme.text(name.apply(values.get(index)), 20),
                index -> onChange.accept(values.get(index)));
    }

    public static OptionRow toggle(String id, String label, boolean initial, Consumer<Boolean> onChange) {
        return choice(id, label, List.of(false, true), initial, on -> on ? "On" : "Off", onChange);
    }

    /** A fraction from 0 to 1, in tenths. */
    public static OptionRow slider(String id, String label, double initial, DoubleConsumer onChange) {
        IntFunction<Node> valueView = tenths -> {
            var meter = new MeterBar(METER_WIDTH, 18, UiTheme.AMBER);
            meter.set(tenths / 10.0);
            return meter;
        };
        return new OptionRow(
                id,
                label,
                11,
                (int) Math.round(initial * 10),
                true,
                valueView,
                tenths -> onChange.accept(tenths / 10.0));
    }

    @Override
    protected void showSelected(boolean selected) {
        setBackground(selected ? UiTheme.raisedBackground(UiTheme.YELLOW, 16) : null);
    }

    @Override
    protected void press() {
        set((index + 1) % count);
    }

    @Override
    protected void click(double x) {
        double fraction = meterFraction(x);
        if (slider && fraction >= 0 && fraction <= 1) {
            drag(x);
        } else if (x > WIDTH - MARGIN - VALUE_WIDTH) {
            adjust(fraction < 0 ? -1 : 1);
        } else if (!slider) {
            press();
        }
    }

    @Override
    protected void drag(double x) {
        if (slider && x > WIDTH - MARGIN - VALUE_WIDTH) {
            set((int) Math.round(meterFraction(x) * (count - 1)));
        }
    }

    @Override
    protected boolean adjust(int direction) {
        set(slider ? index + direction : Math.floorMod(index + direction, count));
        return true;
    }

    private static double meterFraction(double x) {
        return (x - (WIDTH - MARGIN - (VALUE_WIDTH + METER_WIDTH) / 2)) / METER_WIDTH;
    }

    private void set(int requested) {
        int next = Math.max(0, Math.min(count - 1, requested));
        if (next != index) {
            index = next;
            valuePane.getChildren().setAll(valueView.apply(index));
            onChange.accept(index);
        }
    }
}
