package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import waggle.editor.inspector.PointList;
import waggle.editor.widget.ControlFactory;

/** A line's points as rows of two numbers, a page at a time. */
final class PointTable {
    private static final int PAGE_SIZE = 25;

    private final PointList points;
    private final VBox rows = new VBox(3);
    private final Label error = ControlFactory.errorLabel();
    private final Label heading = ControlFactory.heading("");
    private final Button previousPage = ControlFactory.iconButton(
            "points.previousPage", MaterialDesignC.CHEVRON_LEFT, "Earlier points", () -> scrollBy(-PAGE_SIZE));
    private final Button nextPage = ControlFactory.iconButton(
            "points.nextPage", MaterialDesignC.CHEVRON_RIGHT, "Later points", () -> scrollBy(PAGE_SIZE));
    private final List<CommitTextField> fields = new ArrayList<>();
    private final VBox node;
    private int first;
    private int size;

    PointTable(PointList points) {
        this.points = points;
        Button add = ControlFactory.iconButton(
                "points.add", MaterialDesignP.PLUS, "Add a point at the end", () -> commitAndRun(points::append));
        node = new VBox(
                ControlFactory.styled(new HBox(heading, ControlFactory.spacer(), previousPage, nextPage, add), "row"),
                rows,
                error);
    }

    Node node() {
        return node;
    }

    void refresh() {
        if (size != points.size()) {
            scrollBy(0);
        }
        fields.forEach(CommitTextField::refresh);
    }

    void commit() {
        List.copyOf(fields).forEach(CommitTextField::commit);
    }

    private void scrollBy(int by) {
        commit();
        size = points.size();
        first = Math.max(0, Math.min(first + by, (size - 1) / PAGE_SIZE * PAGE_SIZE));
        heading.setText("POINTS (" + size + ")");
        ControlFactory.setShown(previousPage, first > 0);
        ControlFactory.setShown(nextPage, first + PAGE_SIZE < size);
        fields.clear();
        rows.getChildren()
                .setAll(IntStream.range(first, Math.min(size, first + PAGE_SIZE))
                        .mapToObj(this::row)
                        .toList());
        fields.forEach(CommitTextField::refresh);
    }

    private Node row(int index) {
        Button remove = ControlFactory.iconButton(
                "points.remove." + index,
                MaterialDesignC.CLOSE,
                "Remove this point",
                () -> commitAndRun(() -> points.remove(index)));
        remove.setDisable(!points.canRemove());
        Label number = ControlFactory.label(String.valueOf(index + 1), Styles.TEXT_MUTED, "row-icon");
        return ControlFactory.styled(new HBox(number, field(index, true), field(index, false), remove), "row");
    }

    private Node field(int index, boolean horizontal) {
        TextField field = ControlFactory.growing(new TextField());
        field.setPrefWidth(0);
        field.setId((horizontal ? "point-x-" : "point-y-") + index);
        field.setAccessibleText((horizontal ? "x" : "y") + " of point " + (index + 1));
        fields.add(new CommitTextField(
                field,
                () -> points.text(index, horizontal),
                text -> points.setText(index, horizontal, text),
                error::setText));
        return field;
    }

    private void commitAndRun(Runnable edit) {
        commit();
        edit.run();
    }
}
