package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorAction;
import waggle.editor.action.EditorMenu;
import waggle.editor.context.BoardNavigator;
import waggle.editor.document.Document;
import waggle.editor.file.Prompts;
import waggle.editor.inspector.NumberText;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.settings.PreferencesStore;
import waggle.editor.tool.Viewport;
import waggle.levels.model.FieldDescriptor;

/** The View menu. */
final class ViewActions {
    private static final double ZOOM_STEP = 1.25;

    private ViewActions() {}

    static void define(
            ActionRegistry actions,
            Document document,
            Viewport viewport,
            BoardNavigator navigator,
            PreferencesStore preferencesStore,
            Prompts prompts) {
        ActionGroup zoom = actions.group(EditorMenu.VIEW);
        zoom.add("view.zoomIn", "Zoom in", () -> viewport.zoomBy(ZOOM_STEP))
                .icon(MaterialDesignM.MAGNIFY_PLUS_OUTLINE)
                .shortcuts(ctrl(PLUS), plain(PLUS));
        zoom.add("view.zoomOut", "Zoom out", () -> viewport.zoomBy(1 / ZOOM_STEP))
                .icon(MaterialDesignM.MAGNIFY_MINUS_OUTLINE)
                .shortcuts(ctrl(MINUS), plain(MINUS));
        zoom.add("view.actualSize", "Actual size", () -> viewport.zoomBy(1 / viewport.zoom()))
                .shortcuts(ctrl(DIGIT0));
        zoom.add("view.fitBoard", "Fit the board", navigator::fitBoard)
                .icon(MaterialDesignF.FIT_TO_PAGE_OUTLINE)
                .shortcuts(ctrl(DIGIT1), ctrl(SLASH));
        zoom.add(
                        "view.fitSelection",
                        "Fit the selection",
                        () -> viewport.fit(ObjectGeometry.bounds(document.selected())))
                .shortcuts(ctrl(DIGIT2))
                .enabledWhen(() -> !document.selection().isEmpty());

        ActionGroup grid = actions.group(EditorMenu.VIEW);
        preference(grid, "Show grid", preferencesStore, "showGrid")
                .icon(MaterialDesignG.GRID)
                .shortcuts(ctrl(G));
        preference(grid, "Snap to grid", preferencesStore, "snapToGrid")
                .icon(MaterialDesignD.DOTS_GRID)
                .shortcuts(ctrlShift(G));
        preference(grid, "Snap to objects", preferencesStore, "snapToObjects").icon(MaterialDesignM.MAGNET);
        preference(grid, "Lock decorations", preferencesStore, "lockDecorations")
                .icon(MaterialDesignL.LOCK_OUTLINE)
                .shortcuts(ctrl(L));
        grid.add("view.gridStep", "Grid step…", () -> askGridStep(preferencesStore, prompts));

        preference(actions.group(EditorMenu.VIEW), "Dark theme", preferencesStore, "dark")
                .icon(MaterialDesignT.THEME_LIGHT_DARK);
    }

    private static EditorAction preference(
            ActionGroup group, String label, PreferencesStore preferencesStore, String key) {
        BooleanSupplier isOn =
                () -> Objects.equals(preferencesStore.get().descriptor().get(preferencesStore.get(), key), true);
        return group.add("view." + key, label, () -> preferencesStore.set(key, !isOn.getAsBoolean()))
                .checkedWhen(isOn);
    }

    private static void askGridStep(PreferencesStore preferencesStore, Prompts prompts) {
        FieldDescriptor field =
                preferencesStore.get().descriptor().field("gridStep").orElseThrow();
        String question = "The distance between grid lines, from %.0f to %.0f px:".formatted(field.min(), field.max());
        prompts.askText(
                "Grid step", question, NumberText.format(preferencesStore.get().gridStep()), typed -> {
                    double step = NumberText.parse(typed).orElse(0);
                    if (step >= field.min() && step <= field.max()) {
                        preferencesStore.set("gridStep", step);
                    } else {
                        askGridStep(preferencesStore, prompts);
                    }
                });
    }
}
