package waggle.editor.dialog;

import javafx.scene.control.ProgressBar;
import org.jspecify.annotations.Nullable;
import waggle.editor.pack.PackExport;
import waggle.editor.widget.ControlFactory;

/** Shows an export's progress for as long as it runs. */
public final class ExportDialog {
    private final DialogLayer layer;
    private final PackExport export;
    private final ProgressBar bar = ControlFactory.growing(new ProgressBar());
    private @Nullable ModalDialog dialog;

    private ExportDialog(DialogLayer layer, PackExport export) {
        this.layer = layer;
        this.export = export;
    }

    public static void install(DialogLayer layer, PackExport export) {
        export.changed().listen(new ExportDialog(layer, export)::refresh);
    }

    private void refresh() {
        bar.setProgress(export.progress());
        if (export.isRunning() && dialog == null) {
            dialog = new ModalDialog(layer, "Exporting", 420)
                    .add(ControlFactory.label("Checking levels and preparing their files…"), bar);
            dialog.button("hide", "Go on editing", () -> {});
            dialog.show();
        } else if (!export.isRunning() && dialog != null) {
            dialog.close();
            dialog = null;
        }
    }
}
