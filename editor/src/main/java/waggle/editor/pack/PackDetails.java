package waggle.editor.pack;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.JsonRecord;
import waggle.tooling.pack.format.PackInfo;

/** Reads and writes the scalar values of a pack.json as text. A flag is "true" or "false", and an unset file is "". */
public final class PackDetails {
    private PackDetails() {}

    public static String text(PackInfo info, String key) {
        return Objects.toString(info.descriptor().get(info, key), "");
    }

    static PackInfo with(PackInfo info, Map<String, String> texts) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (FieldDescriptor field : info.descriptor().fields()) {
            String text = texts.get(field.key());
            if (text != null) {
                values.put(
                        field.key(),
                        switch (field.type()) {
                            case BOOLEAN -> Boolean.valueOf(text);
                            case IMAGE -> text.isEmpty() ? null : text;
                            default -> text;
                        });
            }
        }
        return JsonRecord.with(info, values);
    }
}
