package waggle.editor.panel;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import waggle.editor.file.AssetImport;
import waggle.editor.inspector.InspectorModel;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.Sprite;

/** The controls for one {@link InspectorModel}: a row for each property, of the sort that its type calls for. */
final class PropertyForm {
    private static final double LABEL_WIDTH = 84;
    private static final int LARGE_STEP = 10;
    private static final String MIXED = "mixed";
    private static final String NO_LINK = "(exit only)";
    private static final Set<String> LONG_TEXTS = Set.of("hint", "text");

    private final GridPane grid = ControlFactory.styled(new GridPane(), "form");
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<Runnable> committers = new ArrayList<>();
    private final AssetImport assets;
    private boolean refreshing;

    PropertyForm(InspectorModel model, AssetImport assets) {
        this.assets = assets;
        ColumnConstraints values = new ColumnConstraints(0, 0, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        grid.getColumnConstraints().addAll(new ColumnConstraints(LABEL_WIDTH), values);
        for (InspectorModel.InspectorSection section : model.sections()) {
            if (!section.heading().isEmpty()) {
                addWide(ControlFactory.heading(section.heading()));
            }
            section.properties().forEach(this::addRow);
        }
        refresh();
    }

    Node node() {
        return grid;
    }

    void refresh() {
        refreshing = true;
        refreshers.forEach(Runnable::run);
        refreshing = false;
    }

    /** Commits any field that is being edited. */
    void commit() {
        committers.forEach(Runnable::run);
    }

    private void addRow(InspectorProperty property) {
        FieldDescriptor field = property.field();
        if (field.type() == FieldType.POINTS) {
            PointTable table = new PointTable(property.points());
            refreshers.add(table::refresh);
            committers.add(table::commit);
            addWide(table.node());
            return;
        }
        Label error = ControlFactory.errorLabel();
        Region control =
                switch (field.type()) {
                    case BOOLEAN -> checkBox(property);
                    case CHOICE -> choice(property);
                    case LINK -> link(property);
                    case COLOR -> color(property, error);
                    case IMAGE, MUSIC, SPRITE -> asset(property);
                    default -> text(property, error);
                };
        control.setId("field-" + field.key());
        Label label = ControlFactory.withTooltip(
                ControlFactory.label(InspectorProperty.label(field.key()), Styles.TEXT_MUTED), property.help());
        label.setLabelFor(control);
        grid.addRow(grid.getRowCount(), label, new VBox(ControlFactory.growing(control), error));
    }

    private void addWide(Node node) {
        grid.add(node, 0, grid.getRowCount(), 2, 1);
    }

    private Region text(InspectorProperty property, Label error) {
        TextInputControl control = LONG_TEXTS.contains(property.field().key())
                ? ControlFactory.textArea()
                : withUnit(property.field().unit());
        CommitTextField typed = new CommitTextField(control, property::text, property::setText, error::setText);
        committers.add(typed::commit);
        refreshers.add(() -> {
            control.setPromptText(property.isMixed() ? MIXED : "");
            typed.refresh();
        });
        if (property.isNumber()) {
            control.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
                if (press.getCode() == KeyCode.UP || press.getCode() == KeyCode.DOWN) {
                    press.consume();
                    typed.commit();
                    property.step((press.getCode() == KeyCode.UP ? 1 : -1) * (press.isShiftDown() ? LARGE_STEP : 1));
                }
            });
        }
        return ControlFactory.withTooltip(control, property.help());
    }

    private static TextField withUnit(String unit) {
        CustomTextField field = new CustomTextField();
        if (!unit.isEmpty()) {
            field.setRight(ControlFactory.label(unit, "unit"));
        }
        return field;
    }

    private Region checkBox(InspectorProperty property) {
        CheckBox box = new CheckBox();
        box.setOnAction(event -> property.set(box.isSelected()));
        refreshers.add(() -> {
            box.setIndeterminate(property.isMixed());
            box.setSelected(Objects.equals(property.value(), true));
        });
        return ControlFactory.withTooltip(box, property.help());
    }

    private Region choice(InspectorProperty property) {
        List<Enum<?>> choices = property.field().choices();
        ComboBox<String> box = comboBox(property, index -> choices.get(index));
        choices.forEach(choice -> box.getItems().add(InspectorProperty.label(FieldDescriptor.jsonName(choice))));
        refreshers.add(() -> box.setValue(
                property.value() instanceof Enum<?> chosen ? box.getItems().get(choices.indexOf(chosen)) : null));
        return box;
    }

    private Region link(InspectorProperty property) {
        List<String> targets = new ArrayList<>();
        ComboBox<String> box = comboBox(property, index -> index == 0 ? null : targets.get(index));
        refreshers.add(() -> {
            targets.clear();
            targets.add(NO_LINK);
            targets.addAll(property.linkTargets());
            if (!targets.equals(box.getItems())) {
                box.getItems().setAll(targets);
            }
            box.setValue(property.isMixed() ? null : Objects.toString(property.value(), NO_LINK));
        });
        return box;
    }

    private ComboBox<String> comboBox(InspectorProperty property, IntFunction<@Nullable Object> valueAt) {
        ComboBox<String> box = new ComboBox<>();
        box.setPromptText(MIXED);
        box.getSelectionModel().selectedIndexProperty().addListener((selected, was, index) -> {
            if (!refreshing && index.intValue() >= 0) {
                property.set(valueAt.apply(index.intValue()));
            }
        });
        return ControlFactory.withTooltip(box, property.help());
    }

    private Region color(InspectorProperty property, Label error) {
        ColorPicker picker = ControlFactory.styled(new ColorPicker(), ColorPicker.STYLE_CLASS_BUTTON, "swatch");
        picker.setMinWidth(Region.USE_PREF_SIZE);
        picker.valueProperty().addListener((value, was, color) -> {
            if (!refreshing) {
                // Color writes itself as 0xrrggbbaa.
                property.set("#" + color.toString().substring(2, color.isOpaque() ? 8 : 10));
            }
        });
        refreshers.add(() ->
                picker.setValue(property.text().startsWith("#") ? Color.web(property.text()) : Color.TRANSPARENT));
        return ControlFactory.styled(new HBox(picker, ControlFactory.growing(text(property, error))), "row");
    }

    private Region asset(InspectorProperty property) {
        FieldType type = property.field().type();
        Button choose = ControlFactory.button(
                "asset.choose." + property.field().key(),
                "",
                () -> assets.choose(
                        type,
                        files -> property.set(type == FieldType.SPRITE ? new Sprite.FrameList(files) : files.get(0))),
                "compact");
        choose.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Button clear = ControlFactory.iconButton(
                "asset.clear." + property.field().key(),
                MaterialDesignC.CLOSE,
                "Use Waggle's own again",
                () -> property.set(null));
        refreshers.add(() -> {
            boolean set = property.isMixed() || property.value() != null;
            choose.setText(property.isMixed() ? MIXED : set ? property.text() : "Choose a file…");
            ControlFactory.setShown(clear, set);
        });
        return new HBox(ControlFactory.growing(ControlFactory.withTooltip(choose, property.help())), clear);
    }
}
