package waggle.game.screens;

import java.util.List;
import javafx.scene.layout.HBox;
import waggle.game.session.Services;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Sheet;

/** A card that says something and offers a few answers. Esc takes the last. */
final class Question extends Screen {
    record Answer(Glyph glyph, String label, Runnable action) {}

    private final String title;
    private final String words;
    private final List<Answer> answers;

    Question(Services services, String title, String words, Answer... answers) {
        super(services);
        this.title = title;
        this.words = words;
        this.answers = List.of(answers);
    }

    @Override
    protected void build(Sheet sheet) {
        HBox buttons = Look.row(16);
        answers.forEach(
                answer -> buttons.getChildren().add(new Button(answer.glyph, answer.label, 200, answer.action)));
        centre(
                sheet,
                Look.card(20, Look.fit(Look.heading(title, 34), 700), Look.paragraph(words, 20, 620, 6), buttons));
    }

    @Override
    protected void back() {
        answers.get(answers.size() - 1).action.run();
    }
}
