package waggle.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import waggle.editor.file.Prompts;
import waggle.levels.format.Problem;

/** Replaces the dialogs in tests: it keeps the open prompt until a test answers it. */
public final class ScriptedPrompts implements Prompts {
    public final List<String> toasts = new ArrayList<>();
    public String title = "";
    public String message = "";
    public List<Problem> problems = List.of();

    /** What the next file chooser gives. */
    public Path chosenFile;

    private List<Choice> choices = List.of();
    private Consumer<String> onText;
    private Consumer<Problem> onProblemClick;

    public void answer(String id) {
        assertThat(choices)
                .as("the answers to: " + title)
                .extracting(Choice::id)
                .contains(id);
        Choice choice =
                choices.stream().filter(any -> any.id().equals(id)).findFirst().orElseThrow();
        dismiss();
        choice.action().run();
    }

    /** The id of the answer that Enter picks. */
    public String defaultAnswer() {
        return Choice.defaultOf(choices).id();
    }

    public void type(String text) {
        dismiss();
        onText.accept(text);
    }

    public void click(Problem problem) {
        dismiss();
        onProblemClick.accept(problem);
    }

    @Override
    public void ask(String dialogTitle, String dialogMessage, List<Choice> dialogChoices) {
        title = dialogTitle;
        message = dialogMessage;
        choices = dialogChoices;
    }

    @Override
    public void showProblems(
            String dialogTitle,
            String dialogMessage,
            List<Problem> found,
            Consumer<Problem> open,
            List<Choice> dialogChoices) {
        ask(dialogTitle, dialogMessage, dialogChoices);
        problems = found;
        onProblemClick = open;
    }

    @Override
    public void askText(String dialogTitle, String label, String initial, Consumer<String> answer) {
        ask(dialogTitle, label, List.of());
        onText = answer;
    }

    @Override
    public void chooseFile(String dialogTitle, FileType type, Path folder, Consumer<Path> answer) {
        answer.accept(chosenFile);
    }

    @Override
    public void chooseFiles(String dialogTitle, FileType type, Path folder, Consumer<List<Path>> answer) {
        answer.accept(List.of(chosenFile));
    }

    @Override
    public void chooseSaveFile(Path folder, String name, Consumer<Path> answer) {
        answer.accept(chosenFile);
    }

    @Override
    public void chooseFolder(String dialogTitle, Consumer<Path> answer) {
        answer.accept(chosenFile);
    }

    @Override
    public void showToast(String text) {
        toasts.add(text);
    }

    private void dismiss() {
        ask("", "", List.of());
    }
}
