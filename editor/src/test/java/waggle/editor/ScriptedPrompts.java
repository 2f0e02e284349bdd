package waggle.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import waggle.editor.file.Prompts;
import waggle.levels.format.Problem;

/** Stands in for the dialogs: it holds the open question until a test answers it. */
public final class ScriptedPrompts implements Prompts {
    public final List<String> notes = new ArrayList<>();
    public String title = "";
    public String message = "";
    public List<Problem> problems = List.of();

    /** What the next file chooser gives. */
    public Path chosen;

    private List<Choice> choices = List.of();
    private Consumer<String> typing;
    private Consumer<Problem> opening;

    public void answer(String label) {
        assertThat(choices)
                .as("the answers to: " + title)
                .extracting(Choice::label)
                .contains(label);
        Choice choice = choices.stream()
                .filter(any -> any.label().equals(label))
                .findFirst()
                .orElseThrow();
        dismiss();
        choice.chosen().run();
    }

    public void type(String text) {
        dismiss();
        typing.accept(text);
    }

    public void click(Problem problem) {
        dismiss();
        opening.accept(problem);
    }

    @Override
    public void ask(String asked, String said, List<Choice> offered) {
        title = asked;
        message = said;
        choices = offered;
    }

    @Override
    public void showProblems(
            String asked, String said, List<Problem> found, Consumer<Problem> open, List<Choice> offered) {
        ask(asked, said, offered);
        problems = found;
        opening = open;
    }

    @Override
    public void askText(String asked, String label, String initial, Consumer<String> answer) {
        ask(asked, label, List.of());
        typing = answer;
    }

    @Override
    public void chooseFile(String asked, FileType type, Path folder, Consumer<Path> answer) {
        answer.accept(chosen);
    }

    @Override
    public void chooseFiles(String asked, FileType type, Path folder, Consumer<List<Path>> answer) {
        answer.accept(List.of(chosen));
    }

    @Override
    public void chooseSaveFile(Path folder, String name, Consumer<Path> answer) {
        answer.accept(chosen);
    }

    @Override
    public void chooseFolder(String asked, Consumer<Path> answer) {
        answer.accept(chosen);
    }

    @Override
    public void note(String note) {
        notes.add(note);
    }

    private void dismiss() {
        ask("", "", List.of());
    }
}
