package waggle.editor.context;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.SelectionEdits;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.Prompts;
import waggle.editor.file.SpriteImport;
import waggle.editor.file.StampLibrary;
import waggle.editor.operation.ClipboardData;
import waggle.editor.tool.manager.ToolManager;
import waggle.levels.io.FileErrors;
import waggle.levels.model.JsonRecord;

/** Saves the selection as a stamp, and places and deletes stamps. */
public final class StampService {
    private final StampLibrary stamps;
    private final SelectionEdits edits;
    private final ToolManager toolManager;
    private final DocumentFile documentFile;
    private final Prompts prompts;
    private @Nullable ClipboardData stampInHand;
    private @Nullable Path folderOfStampInHand;

    public StampService(
            StampLibrary stamps,
            SelectionEdits edits,
            ToolManager toolManager,
            DocumentFile documentFile,
            Prompts prompts) {
        this.stamps = stamps;
        this.edits = edits;
        this.toolManager = toolManager;
        this.documentFile = documentFile;
        this.prompts = prompts;
        documentFile.changed().listen(this::followSaveAs);
    }

    public void saveStamp() {
        ClipboardData clip = ClipboardData.of("", edits.objects(), documentFile.folder());
        prompts.askText("Keep as a stamp", "It will be in the Stamps tab, for every level. Its name:", "", name -> {
            try {
                stamps.add(JsonRecord.with(clip, "name", name));
                prompts.showToast("The stamp “" + name + "” is in the Stamps tab.");
            } catch (IOException e) {
                prompts.error("The stamp was not kept", FileErrors.cause(e));
            }
        });
    }

    public void useStamp(ClipboardData stamp) {
        new SpriteImport(documentFile, prompts).objectsOf(stamp, objects -> {
            folderOfStampInHand = documentFile.folder();
            stampInHand = stamp;
            toolManager.useStamp(stamp, () -> objects);
        });
    }

    public void deleteStamp(ClipboardData stamp) {
        Runnable delete = () -> {
            try {
                stamps.remove(stamp);
                toolManager.useSelect();
            } catch (IOException e) {
                prompts.error("The stamp was not deleted", FileErrors.cause(e));
            }
        };
        prompts.ask(
                "Delete the stamp “" + stamp.name() + "”?",
                "Levels keep what was placed with it. This cannot be undone.",
                List.of(Prompts.Choice.harmful("delete", "Delete", delete), Prompts.Choice.CANCEL));
    }

    /**
     * Reloads the stamp in use when the level's folder changes, because its picture paths are relative to that folder.
     */
    private void followSaveAs() {
        if (stampInHand != null
                && toolManager.isUsing(stampInHand)
                && !Objects.equals(folderOfStampInHand, documentFile.folder())) {
            useStamp(stampInHand);
        }
    }
}
