package waggle.editor.panel;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A text control that commits its text on Enter and when it loses the focus. */
final class CommitTextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private static final int LARGE_STEP = 10;

    private final TextInputControl control;
    private final Supplier<String> value;
    private final Function<String, Optional<String>> accept;
    private final Consumer<String> showError;
    private String shown = "";

    /**
     * {@code accept} returns an error message for invalid text. {@code showError} is given that message, or an empty
     * string.
     */
    CommitTextField(
            TextInputControl control,
            Supplier<String> value,
            Function<String, Optional<String>> accept,
            Consumer<String> showError) {
        this.control = control;
        this.value = value;
        this.accept = accept;
        this.showError = showError;
        control.focusedProperty().addListener((focus, was, focused) -> {
            if (!focused) {
                commit();
            } else if (control instanceof TextField) {
                // This is deferred, because the click that gave the control the focus would clear the selection.
                Platform.runLater(() -> {
                    if (control.isFocused() && !isEdited()) {
                        control.selectAll();
                    }
                });
            }
        });
        control.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
    }

    /** Up and Down commit the text, and then step its number by one, or with Shift by ten. */
    void stepWithArrows(IntConsumer step) {
        control.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.UP || press.getCode() == KeyCode.DOWN) {
                press.consume();
                commit();
                step.accept((press.getCode() == KeyCode.UP ? 1 : -1) * (press.isShiftDown() ? LARGE_STEP : 1));
            }
        });
    }

    /** Shows the model's value, unless that would overwrite what is being typed. */
    void refresh() {
        if (!isEdited() && !value.get().equals(shown)) {
            revert();
        }
    }

    void commit() {
        if (isEdited()) {
            Optional<String> error = accept.apply(control.getText());
            setError(error.orElse(""));
            if (error.isEmpty()) {
                revert();
            }
        }
    }

    private void onKey(KeyEvent press) {
        if (press.getCode() == KeyCode.ESCAPE) {
            revert();
        } else if (press.getCode() == KeyCode.ENTER) {
            press.consume();
            if (press.isShiftDown() && control instanceof TextArea) {
                control.replaceSelection("\n");
            } else {
                commit();
                control.selectAll();
            }
        }
    }

    private void revert() {
        control.setText(value.get());
        // The control drops characters that it cannot show; that must not count as an edit.
        shown = control.getText();
        setError("");
    }

    private boolean isEdited() {
        return !control.getText().equals(shown);
    }

    private void setError(String error) {
        control.pseudoClassStateChanged(DANGER, !error.isEmpty());
        showError.accept(error);
    }
}
