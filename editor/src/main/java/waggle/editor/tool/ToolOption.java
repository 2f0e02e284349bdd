package waggle.editor.tool;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.LevelObject;

/**
 * One control of the active tool's options bar, with its current value. The bar asks the tool for its options again
 * after every change, so they may depend on each other. A control's node has the id "option." + id.
 */
public sealed interface ToolOption {
    String id();

    String label();

    /** A group of buttons of which exactly one is selected. An empty label is not shown. */
    record ChoiceOption(String id, String label, List<OptionChoice> choices, int selected, IntConsumer choose)
            implements ToolOption {}

    /** A button of a {@link ChoiceOption}. If it has an icon or the picture of an object, the label is its tooltip. */
    record OptionChoice(
            String id,
            String label,
            @Nullable Ikon icon,
            @Nullable LevelObject picture) {}

    /** A number field. If {@code whole} is true, it accepts only integers. */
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

    /** A toggle button. If it has an icon, the label is its tooltip. */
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
