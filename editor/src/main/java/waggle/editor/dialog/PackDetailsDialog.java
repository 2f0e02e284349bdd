package waggle.editor.dialog;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.pack.PackInfo;

/** Edits the texts of pack.json. */
public final class PackDetailsDialog {
    /** These become parts of a file's name. */
    private static final Set<String> FILE_NAME_KEYS = Set.of("id", "version");

    private PackDetailsDialog() {}

    public static void show(DialogLayer layer, PackInfo info, Consumer<Map<String, String>> save) {
        GridPane grid = ControlFactory.styled(new GridPane(), "form");
        grid.setVgap(8);
        Map<String, TextInputControl> inputs = new LinkedHashMap<>();
        for (FieldDescriptor field : info.descriptor().fields()) {
            if (field.type() == FieldType.TEXT) {
                TextInputControl input =
                        field.key().equals("description") ? ControlFactory.textArea() : new TextField();
                input.setId("pack-" + field.key());
                input.setText(String.valueOf(info.descriptor().get(info, field.key())));
                Label label = ControlFactory.label(InspectorProperty.label(field.key()));
                label.setMinWidth(80);
                VBox cell = new VBox(
                        2, input, ControlFactory.paragraph(field.help(), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
                GridPane.setHgrow(cell, Priority.ALWAYS);
                GridPane.setValignment(label, VPos.BASELINE);
                grid.addRow(inputs.size(), label, cell);
                inputs.put(field.key(), input);
            }
        }
        Supplier<Map<String, String>> typed = () -> inputs.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getText().strip()));
        Label error = ControlFactory.errorLabel();
        ModalDialog dialog = new ModalDialog(layer, "Pack details", 540).add(grid, error);
        Map<String, String> initial = typed.get();
        Button accept = dialog.button("save", "Save", () -> {
            // Only what was changed here, so that the rest keeps what another program wrote meanwhile.
            Map<String, String> changes = new HashMap<>(typed.get());
            changes.entrySet().removeAll(initial.entrySet());
            save.accept(changes);
        });
        accept.disableProperty().bind(error.visibleProperty());
        grid.addEventHandler(ActionEvent.ACTION, enter -> accept.fire());
        dialog.button("cancel", "Cancel", () -> {});
        inputs.values().forEach(input -> input.textProperty().addListener(text -> error.setText(error(typed.get()))));
        dialog.initialFocus(inputs.values().iterator().next()).show();
    }

    private static String error(Map<String, String> details) {
        return FILE_NAME_KEYS.stream()
                .sorted()
                .flatMap(key ->
                        PackInfo.nameError(details.getOrDefault(key, ""))
                                .map(why -> "The " + key + " " + why + ".")
                                .stream())
                .collect(Collectors.joining("\n"));
    }
}
