package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import waggle.editor.document.Document;
import waggle.editor.inspector.InspectorModel;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;

/** Shows and edits the fields of the selection, or of the level. */
public final class InspectorPanel {
    private final Document document;
    private final Supplier<InspectorModel> inspect;
    private final InspectorServices services;
    private final Label title = ControlFactory.label("", Styles.TEXT_BOLD);
    private final Label help = ControlFactory.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Button toLevel;
    private final VBox content = ControlFactory.styled(new VBox(), "panel");
    private final ScrollPane scroll = ControlFactory.scrolling(content);
    private final BorderPane node = new BorderPane(scroll);
    private @Nullable PropertyForm form;
    private @Nullable Object layout;

    public InspectorPanel(Document document, Supplier<InspectorModel> inspect, InspectorServices services) {
        this.document = document;
        this.inspect = inspect;
        this.services = services;
        toLevel = ControlFactory.button(
                "inspector.levelSettings", "Level settings", () -> document.select(List.of()), Styles.FLAT, "compact");
        toLevel.setGraphic(ControlFactory.icon(MaterialDesignT.TUNE));
        title.setId("inspector-title");
        node.setTop(ControlFactory.styled(new HBox(title, ControlFactory.spacer(), toLevel), "strip", "top", "titled"));
        CoalescedRefresh.on(this::refresh, document.committedChanged());
        // Uncommitted text for the previous level must not be applied to this one.
        document.loaded().listen(() -> layout = null);
    }

    public Node node() {
        return node;
    }

    /** Commits any field that is being edited. */
    public void commit() {
        if (form != null && layout != null) {
            form.commit();
        }
    }

    private void refresh() {
        InspectorModel model = inspect.get();
        if (form != null && model.layoutKey().equals(layout)) {
            form.refresh();
            return;
        }
        commit();
        layout = model.layoutKey();
        form = new PropertyForm(model, document.level().theme(), services);
        title.setText(model.title());
        help.setText(model.help());
        ControlFactory.setShown(help, !model.help().isEmpty());
        toLevel.setVisible(!document.selection().isEmpty());
        content.getChildren().setAll(help, form.node());
        scroll.setVvalue(0);
    }
}
