package waggle.editor.tool;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.LevelObject;

/**
 * One control of the bar that is shown while a tool is in hand, with its present value. The bar asks the tool for its
 * options again after every change, so they may depend on each other. A control's node has the id "option." + id.
 */
public sealed interface ToolOption {
    String id();

    String label();

    /** Buttons of which one is on. An empty label is not shown. */
    record ChoiceOption(String id, String label, List<OptionChoice> choices, int selected, IntConsumer choose)
            implements ToolOption {}

    /** A button of a {@link ChoiceOption}. With an icon, or an object to picture, the label is its tooltip. */
    record OptionChoice(
            String id,
            String label,
            @Nullable Ikon icon,
            @Nullable LevelObject picture) {}

    /** With {@code whole}, only integers are accepted. */
    record NumberOption(
            String id,
            String label,
            String unit,
            double min,
            double max,
            boolean whole,
            double value,
            DoubleConsumer set)
            implements ToolOption {}

    /** With an icon, the label is its tooltip. */
    record ToggleOption(String id, String label, @Nullable Ikon icon, boolean on, Runnable toggle)
            implements ToolOption {}

    /** The button that completes the tool's work. */
    record CommandOption(String id, String label, boolean enabled, Runnable run) implements ToolOption {}

    /** An enum whose constants are offered as buttons. */
    interface LabelledChoice {
        String label();

        default @Nullable Ikon icon() {
            return null;
        }
    }

    static <E extends Enum<E> & LabelledChoice> ToolOption choice(ToolSetting<E> setting, String label) {
        List<E> values = List.of(setting.get().getDeclaringClass().getEnumConstants());
        return new ChoiceOption(
                setting.id(),
                label,
                values.stream()
                        .map(value ->
                                new OptionChoice(FieldDescriptor.jsonName(value), value.label(), value.icon(), null))
                        .toList(),
                values.indexOf(setting.get()),
                index -> setting.set(values.get(index)));
    }

    static ToolOption number(ToolSetting<Double> setting, String label, String unit, double min, double max) {
        return new NumberOption(setting.id(), label, unit, min, max, false, setting.get(), setting::set);
    }

    static ToolOption toggle(ToolSetting<Boolean> setting, String label, @Nullable Ikon icon) {
        return new ToggleOption(setting.id(), label, icon, setting.get(), () -> setting.set(!setting.get()));
    }
}
