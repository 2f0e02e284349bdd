package waggle.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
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
import waggle.editor.file.AssetImport;
import waggle.editor.inspector.InspectorModel;
import waggle.editor.widget.CoalescedRefresh;
import waggle.editor.widget.ControlFactory;

/** Shows and edits the fields of the selection, or of the level. */
public final class InspectorPanel {
    private final Document document;
    private final AssetImport assets;
    private final Label title = ControlFactory.label("", Styles.TEXT_BOLD);
    private final Label help = ControlFactory.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Button toLevel;
    private final VBox content = ControlFactory.styled(new VBox(), "panel");
    private final ScrollPane scroll = ControlFactory.scrolling(content);
    private final BorderPane node = new BorderPane(scroll);
    private @Nullable PropertyForm form;
    private @Nullable Object layout;

    public InspectorPanel(Document document, AssetImport assets) {
        this.document = document;
        this.assets = assets;
        toLevel = ControlFactory.button("Level settings", () -> document.select(List.of()), Styles.FLAT, "compact");
        toLevel.setGraphic(ControlFactory.icon(MaterialDesignT.TUNE));
        title.setId("inspector-title");
        node.setTop(ControlFactory.styled(new HBox(title, ControlFactory.spacer(), toLevel), "strip", "top", "titled"));
        CoalescedRefresh.on(this::refresh, document.settled());
        // What was typed for the last level must not reach this one.
        document.loaded().listen(() -> layout = null);
    }

    public Node node() {
        return node;
    }

    /** Hands over whatever is still being typed. */
    public void commit() {
        if (form != null && layout != null) {
            form.commit();
        }
    }

    private void refresh() {
        InspectorModel inspection = InspectorModel.of(document);
        if (form != null && inspection.layout().equals(layout)) {
            form.refresh();
            return;
        }
        commit();
        layout = inspection.layout();
        form = new PropertyForm(inspection, assets);
        title.setText(inspection.title());
        help.setText(inspection.help());
        ControlFactory.show(help, !inspection.help().isEmpty());
        toLevel.setVisible(!document.selection().isEmpty());
        content.getChildren().setAll(help, form.node());
        scroll.setVvalue(0);
    }
}
