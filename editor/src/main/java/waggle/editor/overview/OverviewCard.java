package waggle.editor.overview;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import waggle.editor.pack.LevelSummary;
import waggle.editor.panel.StatusIcons;
import waggle.editor.panel.Thumbnails;
import waggle.editor.widget.ControlFactory;
import waggle.game.art.asset.LevelAssets;
import waggle.levels.format.Plurals;
import waggle.levels.format.Problem;
import waggle.levels.io.FileNames;
import waggle.levels.model.Level;
import waggle.levels.solver.DifficultyRating;

/** One level in the overview: its picture, name, proof, difficulty and problems. */
final class OverviewCard {
    static final int PICTURE_WIDTH = 224;
    static final int PICTURE_HEIGHT = 112;
    private static final int MAX_LISTED_PROBLEMS = 6;
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private final Path file;
    private final Thumbnails thumbnails;
    private final StackPane picture = ControlFactory.styled(new StackPane(), "card-picture");
    private final Label number = ControlFactory.label("", "card-number");
    private final Label name = ControlFactory.label("", Styles.TEXT_BOLD);
    private final Label unsaved = ControlFactory.label("unsaved", Styles.TEXT_SMALL, Styles.ACCENT);
    private final Label proof = ControlFactory.label("", Styles.TEXT_MUTED);
    private final Label problems = ControlFactory.label("", Styles.TEXT_MUTED);
    private final VBox node;
    private @Nullable LevelSummary summary;
    private @Nullable Level painted;

    OverviewCard(Path file, Thumbnails thumbnails) {
        this.file = file;
        this.thumbnails = thumbnails;
        picture.setMinSize(PICTURE_WIDTH, PICTURE_HEIGHT);
        Stream.of(number, unsaved, problems).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
        name.setText(FileNames.stem(file));
        proof.setText("Checking…");
        ControlFactory.withTooltip(name, file.toString());
        ControlFactory.setShown(unsaved, false);
        VBox text = new VBox(
                ControlFactory.styled(new HBox(number, ControlFactory.growing(name), unsaved), "row"),
                ControlFactory.styled(new HBox(ControlFactory.growing(proof), problems), "row", "card-status"));
        text.setMaxWidth(PICTURE_WIDTH);
        text.setPrefWidth(PICTURE_WIDTH);
        node = ControlFactory.styled(new VBox(picture, ControlFactory.styled(text, "card-text")), "level-card");
    }

    Region node() {
        return node;
    }

    void setPlace(int index, boolean selected) {
        node.setId("level-card-" + index);
        number.setText(String.valueOf(index + 1));
        node.pseudoClassStateChanged(SELECTED, selected);
    }

    void show(LevelSummary shown) {
        if (shown.equals(summary)) {
            return;
        }
        summary = shown;
        Level level = shown.level();
        name.setText(level == null ? FileNames.of(file) : level.name().replaceAll("\\R", " "));
        ControlFactory.setShown(unsaved, shown.unsaved());
        proof.setText(level == null ? "Cannot be read" : proofText(shown));
        proof.setGraphic(level == null ? null : StatusIcons.ofProof(shown.proof()));
        showProblems(shown.problems());
    }

    /**
     * Paints the picture if it is out of date. It is called only for visible cards, because a pack may have a thousand.
     */
    void paint() {
        Level level = summary == null ? null : summary.level();
        if (!Objects.equals(level, painted)) {
            painted = level;
            picture.getChildren().clear();
            if (level != null) {
                // A picture that cannot be shown is already reported among the level's problems.
                LevelAssets assets = new LevelAssets(file, problem -> {});
                picture.getChildren().add(thumbnails.of(level, assets, PICTURE_WIDTH, PICTURE_HEIGHT));
            }
        }
    }

    private void showProblems(List<Problem> found) {
        ControlFactory.setShown(problems, !found.isEmpty());
        problems.setText(Plurals.count(found.size(), "problem"));
        problems.setGraphic(StatusIcons.ofProblems(found));
        ControlFactory.withTooltip(
                problems,
                found.stream()
                        .limit(MAX_LISTED_PROBLEMS)
                        .map(problem -> "• " + problem.message())
                        .collect(Collectors.joining("\n")));
    }

    private static String proofText(LevelSummary summary) {
        DifficultyRating rating = summary.rating();
        return switch (summary.proof()) {
            case MISSING -> "No proof";
            case INVALID -> "Proof fails";
            case VALID -> rating == null ? "Proven" : "Proven, " + rating.label();
        };
    }
}
