package waggle.editor.tool.place;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.object.ObjectEditors;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.SignalWiring;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.ToolSetting;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.SignalSource;

/**
 * The template object that a kind's tool places, and the options that set its fields. The template is remembered
 * between uses of the tool.
 */
public final class KindOptions {
    private final ToolSetting<LevelObject> object;

    public KindOptions(ToolContext toolContext, Kind kind) {
        LevelObject blank = kind.create("new", 0, 0);
        object = toolContext.setting(
                "place." + FieldDescriptor.jsonName(kind),
                blank instanceof SignalSource ? blank.with("signal", SignalWiring.UNNAMED) : blank);
    }

    public LevelObject object() {
        return object.get();
    }

    void set(LevelObject changed) {
        object.set(changed);
    }

    ToolOption number(String key, String label) {
        FieldDescriptor field = object().descriptor().field(key).orElseThrow();
        return new ToolOption.NumberOption(
                key,
                label,
                field.unit(),
                field.min(),
                field.max(),
                false,
                ObjectTransforms.number(object(), key),
                value -> object.set(object().with(key, value)));
    }

    /** One option for each field of the kind that is a choice. */
    public List<ToolOption> choices() {
        return object().descriptor().fields().stream()
                .filter(field -> field.type() == FieldType.CHOICE)
                .map(this::choice)
                .toList();
    }

    private ToolOption choice(FieldDescriptor field) {
        List<@Nullable Object> values = new ArrayList<>();
        List<ToolOption.OptionChoice> choices = new ArrayList<>();
        if (field.defaultValue() == null) {
            values.add(null);
            choices.add(new ToolOption.OptionChoice("automatic", "Automatic", MaterialDesignS.SHUFFLE_VARIANT, null));
        }
        for (Enum<?> value : field.choices()) {
            String name = FieldDescriptor.jsonName(value);
            values.add(value);
            choices.add(new ToolOption.OptionChoice(
                    name,
                    InspectorProperty.label(name),
                    null,
                    ObjectEditors.sample(object().kind(), field, value).orElse(null)));
        }
        return new ToolOption.ChoiceOption(
                field.key(),
                "",
                choices,
                values.indexOf(object().descriptor().get(object(), field.key())),
                index -> object.set(object().with(field.key(), values.get(index))));
    }
}
