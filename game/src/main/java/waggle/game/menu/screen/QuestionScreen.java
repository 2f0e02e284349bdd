package waggle.game.menu.screen;

import java.util.List;
import javafx.scene.layout.HBox;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;

/** A dialog with a message and a few answers. Esc chooses the last answer. */
public final class QuestionScreen extends MenuScreen {
    /** An answer that {@code isHarmful} can lose data, so it is never selected by default. */
    public record AnswerButton(String id, Glyph glyph, String label, boolean isHarmful, Runnable action) {
        public AnswerButton(String id, Glyph glyph, String label, Runnable action) {
            this(id, glyph, label, false, action);
        }
    }

    private final String title;
    private final String message;
    private final List<AnswerButton> answers;

    public QuestionScreen(MenuHost host, String title, String message, AnswerButton... answers) {
        super(host);
        this.title = title;
        this.message = message;
        this.answers = List.of(answers);
    }

    /** Asks before {@code remove} runs. Either answer then returns to {@code parent}. */
    public static QuestionScreen ofRemoval(MenuScreen parent, String name, String message, Runnable remove) {
        return new QuestionScreen(
                parent.host,
                "Remove " + name + "?",
                message,
                new AnswerButton("confirm-removal", Glyph.CROSS, "Remove", true, () -> {
                    remove.run();
                    parent.show();
                }),
                new AnswerButton("cancel-removal", Glyph.LEFT, "Keep it", parent::show));
    }

    @Override
    protected void build(ScaledLayer layer) {
        HBox buttons = UiTheme.row(16);
        answers.forEach(answer ->
                buttons.getChildren().add(new GameButton(answer.id, answer.glyph, answer.label, 200, answer.action)));
        addCentredCard(
                layer, UiTheme.card(20, Labels.line(title, 760, "title"), Labels.centred(message, 620, 150), buttons));
    }

    @Override
    protected String initialSelectionId() {
        return answers.stream().filter(answer -> !answer.isHarmful).findFirst().orElseThrow().id;
    }

    @Override
    protected void back() {
        answers.get(answers.size() - 1).action.run();
    }
}
