package waggle.editor.pack;

import java.util.function.ToLongFunction;
import waggle.editor.document.Document;
import waggle.editor.document.StepTimes;
import waggle.editor.file.LevelTabs;

/**
 * Sends Undo and Redo to the pack or to the current level. They go to the pack while its overview is shown, and also
 * when the user's latest step was a change to the pack.
 */
public final class UndoRouter {
    private final LevelTabs tabs;
    private final PackProject pack;
    private final PackLevelEdits packLevels;

    public UndoRouter(LevelTabs tabs, PackProject pack, PackLevelEdits packLevels) {
        this.tabs = tabs;
        this.pack = pack;
        this.packLevels = packLevels;
    }

    public boolean canUndo() {
        return undoesPack() ? pack.canUndo() : document().history().canUndo();
    }

    public boolean canRedo() {
        return redoesPack() ? pack.canRedo() : document().history().canRedo();
    }

    public void undo() {
        if (undoesPack()) {
            packLevels.undo();
        } else {
            document().undo();
        }
    }

    public void redo() {
        if (redoesPack()) {
            packLevels.redo();
        } else {
            document().redo();
        }
    }

    private boolean undoesPack() {
        return pack.isOverviewShown() || pack.times().ofUndo() > latest(StepTimes::ofUndo);
    }

    private boolean redoesPack() {
        long levelRedo = document().history().times().ofRedo();
        return pack.isOverviewShown() || pack.times().ofRedo() > Math.max(levelRedo, latest(StepTimes::lastAdded));
    }

    private long latest(ToLongFunction<StepTimes> time) {
        return tabs.all().stream()
                .map(tab -> tab.document().history().times())
                .mapToLong(time)
                .max()
                .orElse(0);
    }

    private Document document() {
        return tabs.current().document();
    }
}
