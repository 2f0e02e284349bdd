package waggle.editor.widget;

import static java.nio.charset.StandardCharsets.UTF_8;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.model.FormatLimits;

/** Draws a problem as a row of a list. */
public final class ProblemCells {
    private static final int MAX_EXCERPT_LENGTH = 200;

    private ProblemCells() {}

    public static Node plain(Problem problem) {
        return row(problem, List.of());
    }

    /** With its file and line, and that line's text. */
    public static Node withLocation(Problem problem) {
        Label location = ControlFactory.label(
                problem.file() + ", line " + problem.line() + ", column " + problem.column(), Styles.TEXT_MUTED);
        location.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        List<Node> details = new ArrayList<>(List.of(location));
        excerpt(problem).ifPresent(line -> details.add(ControlFactory.label(line, "excerpt")));
        return row(problem, details);
    }

    private static Node row(Problem problem, List<Node> details) {
        String message = problem.message();
        Label text = ControlFactory.label(message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1));
        text.setWrapText(true);
        VBox lines = new VBox(text);
        lines.getChildren().addAll(details);
        Node icon = problem.isError()
                ? ControlFactory.icon(MaterialDesignC.CLOSE_CIRCLE, "error")
                : ControlFactory.icon(MaterialDesignA.ALERT, "caution");
        return ControlFactory.styled(new HBox(icon, ControlFactory.growing(lines)), "row");
    }

    private static Optional<String> excerpt(Problem problem) {
        try (InputStream in = Files.newInputStream(Path.of(problem.file()))) {
            return new String(in.readNBytes(FormatLimits.FILE_BYTES), UTF_8)
                    .lines()
                    .skip(Math.max(0, problem.line() - 1))
                    .findFirst()
                    .map(String::strip)
                    .filter(line -> line.length() > 1)
                    .map(line -> PlainText.of(line.substring(0, Math.min(line.length(), MAX_EXCERPT_LENGTH))));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
