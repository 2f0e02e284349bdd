package waggle.editor.panel;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import waggle.editor.inspector.NumberText;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.ToolOption.ChoiceOption;
import waggle.editor.tool.ToolOption.CommandOption;
import waggle.editor.tool.ToolOption.NumberOption;
import waggle.editor.tool.ToolOption.OptionChoice;
import waggle.editor.tool.ToolOption.ToggleOption;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.widget.ControlFactory;
import waggle.levels.model.LevelObject;

/** Makes the control for each type of {@link ToolOption}. Each control gives the focus back to the board after use. */
final class OptionControls {
    private static final String ID_PREFIX = "option.";

    private final ToolManager toolManager;
    private final Function<LevelObject, Node> pictures;
    private final Runnable focusBoard;

    OptionControls(ToolManager toolManager, Function<LevelObject, Node> pictures, Runnable focusBoard) {
        this.toolManager = toolManager;
        this.pictures = pictures;
        this.focusBoard = focusBoard;
    }

    /** {@code refreshers} is given a function that updates the control from a later state of the option. */
    Node create(ToolOption option, Consumer<Consumer<ToolOption>> refreshers) {
        if (option instanceof ChoiceOption choice) {
            return choice(choice, refreshers);
        } else if (option instanceof NumberOption number) {
            return number(number, refreshers);
        } else if (option instanceof ToggleOption toggle) {
            Button button = button(
                    toggle.id(),
                    toggle.label(),
                    icon(toggle.icon()),
                    () -> toolManager.changeOption(
                            toggle.id(), ToggleOption.class, now -> now.toggle().run()));
            refreshers.accept(now -> ControlFactory.setOn(button, ((ToggleOption) now).on()));
            return ControlFactory.styled(new HBox(ControlFactory.styled(button, Styles.FLAT)), "segments");
        }
        CommandOption command = (CommandOption) option;
        Button button = button(
                command.id(),
                command.label(),
                null,
                () -> toolManager.changeOption(
                        command.id(), CommandOption.class, now -> now.run().run()));
        refreshers.accept(now -> button.setDisable(!((CommandOption) now).enabled()));
        return ControlFactory.styled(button, Styles.ACCENT);
    }

    private Node choice(ChoiceOption option, Consumer<Consumer<ToolOption>> refreshers) {
        HBox segments = ControlFactory.styled(new HBox(), "segments");
        for (OptionChoice choice : option.choices()) {
            int index = segments.getChildren().size();
            Node graphic = choice.picture() == null ? icon(choice.icon()) : pictures.apply(choice.picture());
            Button button = button(
                    option.id() + "." + choice.id(),
                    choice.label(),
                    graphic,
                    () -> toolManager.changeOption(
                            option.id(), ChoiceOption.class, now -> now.choose().accept(index)));
            if (choice.picture() != null) {
                button.getStyleClass().add("picture");
            }
            segments.getChildren().add(ControlFactory.styled(button, Styles.FLAT));
        }
        refreshers.accept(now -> {
            for (int i = 0; i < segments.getChildren().size(); i++) {
                ControlFactory.setOn(segments.getChildren().get(i), i == ((ChoiceOption) now).selected());
            }
        });
        return labelled(option, segments);
    }

    private Node number(NumberOption option, Consumer<Consumer<ToolOption>> refreshers) {
        CustomTextField field = ControlFactory.styled(new CustomTextField(), option.whole() ? "count" : "measure");
        field.setId(ID_PREFIX + option.id());
        field.setAccessibleText(option.label());
        if (!option.unit().isEmpty()) {
            field.setRight(ControlFactory.label(option.unit(), "unit"));
        }
        Label error = ControlFactory.label("", "field-error");
        error.managedProperty().bind(error.textProperty().isNotEmpty());
        ObjectProperty<NumberOption> shown = new SimpleObjectProperty<>(option);
        CommitTextField typed = new CommitTextField(
                field,
                () -> NumberText.format(Math.round(shown.get().value() * 100) / 100.0),
                text -> setText(shown.get(), text),
                error::setText);
        IntConsumer step = steps -> toolManager.changeOption(
                option.id(),
                NumberOption.class,
                now -> now.set().accept(Math.max(now.min(), Math.min(now.max(), now.value() + steps))));
        typed.stepWithArrows(step);
        field.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ENTER) {
                typed.commit();
                if (error.getText().isEmpty()) {
                    focusBoard.run();
                }
            }
        });
        field.setOnScroll(scroll -> {
            typed.commit();
            step.accept((int) Math.signum(scroll.getDeltaY()));
        });
        refreshers.accept(now -> {
            shown.set((NumberOption) now);
            typed.refresh();
        });
        return labelled(option, field, error);
    }

    private Optional<String> setText(NumberOption option, String text) {
        OptionalDouble typed = NumberText.parse(text);
        if (typed.isEmpty()) {
            return Optional.of(NumberText.PARSE_ERROR);
        }
        double value = typed.getAsDouble();
        Optional<String> error =
                NumberText.rangeError(value, option.whole(), option.min(), option.max(), option.unit());
        if (error.isEmpty()) {
            toolManager.changeOption(
                    option.id(), NumberOption.class, now -> now.set().accept(value));
        }
        return error;
    }

    private Button button(String id, String label, @Nullable Node graphic, Runnable onPress) {
        Button button = ControlFactory.button(ID_PREFIX + id, graphic == null ? label : "", () -> {
            // The focus moves first, so that a number that is being typed is committed.
            focusBoard.run();
            onPress.run();
        });
        button.setFocusTraversable(false);
        button.setAccessibleText(label);
        if (graphic != null) {
            button.setGraphic(graphic);
            ControlFactory.withTooltip(ControlFactory.styled(button, "icon-only"), label);
        }
        return button;
    }

    private static @Nullable Node icon(@Nullable Ikon icon) {
        return icon == null ? null : ControlFactory.icon(icon);
    }

    private static Node labelled(ToolOption option, Node... controls) {
        HBox row = ControlFactory.styled(new HBox(controls), "option");
        if (!option.label().isEmpty()) {
            row.getChildren().add(0, ControlFactory.label(option.label(), Styles.TEXT_MUTED));
        }
        return row;
    }
}
