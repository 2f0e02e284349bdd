package waggle.editor.dialog;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.pack.PackDetails;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.tooling.pack.format.PackInfo;

/** Edits everything in pack.json except its list of levels. */
public final class PackDetailsDialog {
    /** The values of these keys become parts of a file name. */
    private static final Set<String> FILE_NAME_KEYS = Set.of("id", "version");

    private PackDetailsDialog() {}

    /** {@code chooseCover} asks for a picture, and calls back with its path in the pack. */
    public static void show(
            DialogLayer layer,
            PackInfo info,
            Consumer<Consumer<String>> chooseCover,
            Consumer<Map<String, String>> save) {
        GridPane grid = ControlFactory.styled(new GridPane(), "form");
        grid.setVgap(8);
        Map<String, TextInputControl> inputs = new LinkedHashMap<>();
        Map<String, CheckBox> flags = new LinkedHashMap<>();
        for (FieldDescriptor field : info.descriptor().fields()) {
            String text = PackDetails.text(info, field.key());
            if (field.type() == FieldType.BOOLEAN) {
                CheckBox flag = new CheckBox(InspectorProperty.label(field.key()));
                flag.setId("pack-" + field.key());
                flag.setSelected(Boolean.parseBoolean(text));
                grid.add(withHelp(flag, field), 1, grid.getRowCount());
                flags.put(field.key(), flag);
            } else if (field.type() == FieldType.TEXT || field.type() == FieldType.IMAGE) {
                TextInputControl input =
                        field.key().equals("description") ? ControlFactory.textArea() : new TextField();
                input.setId("pack-" + field.key());
                input.setText(text);
                Label label = ControlFactory.label(InspectorProperty.label(field.key()));
                label.setMinWidth(80);
                label.setLabelFor(input);
                GridPane.setValignment(label, VPos.BASELINE);
                grid.addRow(
                        grid.getRowCount(),
                        label,
                        withHelp(field.type() == FieldType.IMAGE ? withChooser(input, chooseCover) : input, field));
                inputs.put(field.key(), input);
            }
        }
        Supplier<Map<String, String>> typed = () -> {
            Map<String, String> texts = new HashMap<>();
            inputs.forEach((key, input) -> texts.put(key, input.getText().strip()));
            flags.forEach((key, flag) -> texts.put(key, String.valueOf(flag.isSelected())));
            return texts;
        };
        Label error = ControlFactory.errorLabel();
        ModalDialog dialog = new ModalDialog(layer, "Pack details", 540).add(grid, error);
        Map<String, String> initial = typed.get();
        Button accept = dialog.button("save", "Save", () -> {
            // Only the changed fields are saved, so that the others keep what another program may have written
            // meanwhile.
            Map<String, String> changes = new HashMap<>(typed.get());
            changes.entrySet().removeAll(initial.entrySet());
            save.accept(changes);
        });
        accept.disableProperty().bind(error.visibleProperty());
        grid.addEventHandler(ActionEvent.ACTION, action -> {
            if (action.getTarget() instanceof TextField) {
                accept.fire();
            }
        });
        dialog.button("cancel", "Cancel", () -> {});
        inputs.values().forEach(input -> input.textProperty().addListener(text -> error.setText(error(typed.get()))));
        // The id is the first field but does not get the focus, because overwriting it would cost players their
        // progress.
        dialog.initialFocus(Objects.requireNonNull(inputs.get("name"))).show();
    }

    private static Node withHelp(Node input, FieldDescriptor field) {
        VBox cell = new VBox(2, input, ControlFactory.paragraph(field.help(), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
        GridPane.setHgrow(cell, Priority.ALWAYS);
        return cell;
    }

    private static Node withChooser(TextInputControl path, Consumer<Consumer<String>> choose) {
        return new HBox(
                6,
                ControlFactory.growing(path),
                ControlFactory.button("pack-choose-cover", "Choose…", () -> choose.accept(path::setText)));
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
