package waggle.editor.dialog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import waggle.editor.file.Prompts;
import waggle.editor.widget.ControlFactory;
import waggle.editor.widget.ListViews;
import waggle.editor.widget.ProblemCells;
import waggle.levels.format.Problem;

/** Shows prompts as dialogs inside the window, and uses the native choosers for files. */
public final class WindowPrompts implements Prompts {
    private static final double WIDTH = 480;
    private static final double WIDE = 660;
    private static final int VISIBLE_PROBLEMS = 5;
    private static final double PROBLEM_HEIGHT = 66;

    private final DialogLayer layer;
    private final FileChoosers choosers;
    private final Consumer<String> showToast;

    public WindowPrompts(DialogLayer layer, FileChoosers choosers, Consumer<String> showToast) {
        this.choosers = choosers;
        this.layer = layer;
        this.showToast = showToast;
    }

    @Override
    public void ask(String title, String message, List<Choice> choices) {
        showWithChoices(new ModalDialog(layer, title, WIDTH).add(ControlFactory.paragraph(message)), choices);
    }

    @Override
    public void showProblems(
            String title,
            String message,
            List<Problem> problems,
            @Nullable Consumer<Problem> open,
            List<Choice> choices) {
        ModalDialog dialog = new ModalDialog(layer, title, WIDE).add(ControlFactory.paragraph(message));
        if (!problems.isEmpty()) {
            ListView<Problem> list = ListViews.of(
                    ProblemCells::withLocation,
                    problem -> {
                        if (open != null) {
                            dialog.closeAndRun(() -> open.accept(problem));
                        }
                    },
                    "");
            list.setId("reported-problems");
            list.getItems().setAll(problems);
            list.setPrefHeight(Math.min(problems.size(), VISIBLE_PROBLEMS) * PROBLEM_HEIGHT);
            dialog.add(list);
        }
        showWithChoices(dialog, choices);
    }

    private static void showWithChoices(ModalDialog dialog, List<Choice> choices) {
        for (Choice choice : choices) {
            Button button = dialog.button(choice.id(), choice.label(), choice.action());
            if (choice.equals(Choice.defaultOf(choices))) {
                dialog.setDefault(button);
            }
        }
        dialog.onEscape(choices.get(choices.size() - 1).action()).show();
    }

    @Override
    public void askText(String title, String label, String initial, Consumer<String> answer) {
        TextField field = new TextField(initial);
        field.setId("answer");
        ModalDialog dialog = new ModalDialog(layer, title, WIDTH).add(ControlFactory.paragraph(label), field);
        Button accept =
                dialog.button("ok", "OK", () -> answer.accept(field.getText().strip()));
        accept.disableProperty().bind(field.textProperty().map(String::isBlank));
        dialog.button("cancel", "Cancel", () -> {});
        field.setOnAction(event -> accept.fire());
        dialog.initialFocus(field).show();
        field.selectAll();
    }

    @Override
    public void chooseFile(String title, FileType type, @Nullable Path folder, Consumer<Path> answer) {
        choosers.open(title, type, folder, false).forEach(answer);
    }

    @Override
    public void chooseFiles(String title, FileType type, @Nullable Path folder, Consumer<List<Path>> answer) {
        Optional.of(choosers.open(title, type, folder, true))
                .filter(files -> !files.isEmpty())
                .ifPresent(answer);
    }

    @Override
    public void chooseSaveFile(@Nullable Path folder, String name, Consumer<Path> answer) {
        choosers.save(folder, name).ifPresent(answer);
    }

    @Override
    public void chooseFolder(String title, Consumer<Path> answer) {
        choosers.folder(title).ifPresent(answer);
    }

    @Override
    public void showToast(String message) {
        showToast.accept(message);
    }
}
