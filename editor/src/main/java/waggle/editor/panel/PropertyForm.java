package waggle.editor.panel;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import javafx.geometry.HPos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import waggle.editor.inspector.InspectorModel;
import waggle.editor.inspector.InspectorProperty;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.Sprite;
import waggle.levels.model.Theme;

/** The controls for one {@link InspectorModel}. Each property has a row with a control that suits its type. */
final class PropertyForm {
    private static final double LABEL_WIDTH = 84;
    static final String MIXED = "mixed";
    private static final String UNSET = "not set";
    private static final String NO_LINK = "(exit only)";
    private static final Set<String> LONG_TEXTS = Set.of("hint", "text");

    private final GridPane grid = ControlFactory.styled(new GridPane(), "form");
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<Runnable> committers = new ArrayList<>();
    private final Theme theme;
    private final InspectorServices services;
    private boolean refreshing;

    PropertyForm(InspectorModel model, Theme theme, InspectorServices services) {
        this.theme = theme;
        this.services = services;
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
        if (PictureChoice.suits(property)) {
            PictureChoice choice =
                    new PictureChoice(property, object -> services.thumbnails().choice(object, theme));
            refreshers.add(choice::refresh);
            addLabelled(property, choice.chosenName());
            addWide(choice.tiles());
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
                    case SIGNAL, CONDITION -> suggested(property, error);
                    default -> property.isOptionalNumber() ? optionalNumber(property, error) : text(property, error);
                };
        addLabelled(property, control).getChildren().add(error);
        if (field.type() == FieldType.COLOR) {
            SwatchRow swatches = new SwatchRow(property, theme);
            refreshers.add(swatches::refresh);
            addWide(swatches.node());
        }
    }

    /** Returns the box that holds the control. */
    private VBox addLabelled(InspectorProperty property, Region control) {
        FieldDescriptor field = property.field();
        control.setId("field-" + field.key());
        Label label = ControlFactory.withTooltip(
                ControlFactory.label(InspectorProperty.label(field.key()), Styles.TEXT_MUTED), property.help());
        label.setLabelFor(control);
        VBox box = new VBox(ControlFactory.growing(control));
        grid.addRow(grid.getRowCount(), label, box);
        refreshers.add(() -> {
            boolean used = property.isUsed();
            ControlFactory.setShown(label, used);
            ControlFactory.setShown(box, used);
        });
        return box;
    }

    private void addWide(Node node) {
        grid.add(node, 0, grid.getRowCount(), 2, 1);
    }

    private Region optionalNumber(InspectorProperty property, Label error) {
        Button clear = ControlFactory.iconButton(
                "field-" + property.field().key() + ".clear", MaterialDesignC.CLOSE, "Unset", () -> {
                    commit();
                    property.set(null);
                });
        refreshers.add(() -> ControlFactory.setShown(clear, property.isMixed() || property.value() != null));
        return withButton(text(property, error), clear);
    }

    /** A text field with a menu of values that the level suggests. */
    private Region suggested(InspectorProperty property, Label error) {
        String id = "field-" + property.field().key();
        TextInputControl typed = text(property, error);
        ContextMenu menu = new ContextMenu();
        Runnable open = () -> {
            menu.getItems().clear();
            for (String suggestion : property.suggestions()) {
                MenuItem item = new MenuItem(suggestion);
                item.setId(id + ".suggestion-" + menu.getItems().size());
                item.setMnemonicParsing(false);
                item.setOnAction(event -> {
                    typed.setText(suggestion);
                    commit();
                });
                menu.getItems().add(item);
            }
            menu.show(typed, Side.BOTTOM, 0, 2);
        };
        typed.setOnKeyPressed(press -> {
            if (press.getCode() == KeyCode.DOWN) {
                press.consume();
                open.run();
            }
        });
        return withButton(
                typed,
                ControlFactory.iconButton(
                        id + ".suggest", MaterialDesignM.MENU_DOWN, "Choose from the level's signals", open));
    }

    private static Region withButton(Region control, Button button) {
        return ControlFactory.styled(new HBox(ControlFactory.growing(control), button), "field-with-button");
    }

    private TextInputControl text(InspectorProperty property, Label error) {
        TextInputControl control = LONG_TEXTS.contains(property.field().key())
                ? ControlFactory.textArea()
                : withUnit(property.field().unit());
        CommitTextField typed = new CommitTextField(control, property::text, property::setText, error::setText);
        committers.add(typed::commit);
        refreshers.add(() -> {
            control.setPromptText(property.isMixed() ? MIXED : property.isOptionalNumber() ? UNSET : "");
            typed.refresh();
        });
        if (property.isNumber()) {
            typed.stepWithArrows(property::step);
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
                // Color's string form is 0xrrggbbaa.
                property.set("#" + color.toString().substring(2, color.isOpaque() ? 8 : 10));
            }
        });
        refreshers.add(() ->
                picker.setValue(property.text().startsWith("#") ? Color.web(property.text()) : Color.TRANSPARENT));
        Button eyedropper = ControlFactory.iconButton(
                "field-" + property.field().key() + ".eyedropper",
                MaterialDesignE.EYEDROPPER,
                "Pick a colour from the board",
                () -> services.eyedropper().accept(property::set));
        return ControlFactory.styled(
                new HBox(picker, ControlFactory.growing(withButton(text(property, error), eyedropper))), "row");
    }

    private Region asset(InspectorProperty property) {
        FieldType type = property.field().type();
        Button choose = ControlFactory.button(
                "asset.choose." + property.field().key(),
                "",
                () -> services.assets()
                        .choose(
                                type,
                                files -> property.set(
                                        type == FieldType.SPRITE ? new Sprite.FrameList(files) : files.get(0))),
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
