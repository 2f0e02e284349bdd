package waggle.editor.context;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.Document;
import waggle.editor.document.PerTab;
import waggle.editor.document.SelectionEdits;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.Prompts;
import waggle.editor.file.SpriteImport;
import waggle.editor.operation.ClipboardData;
import waggle.editor.operation.CutObjects;
import waggle.editor.settings.PreferencesStore;
import waggle.editor.tool.Viewport;
import waggle.editor.tool.manager.ToolManager;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Copies, pastes and duplicates the selection. The clipboard's text is JSON. */
public final class ClipboardService {
    /** The clipboard's text is kept as separate lines, because the system may change its line endings. */
    private record LastCut(List<String> lines, CutObjects objects) {}

    private final PerTab<AtomicReference<@Nullable LastCut>> lastCut;
    private final SelectionEdits edits;
    private final ToolManager toolManager;
    private final Viewport viewport;
    private final DocumentFile documentFile;
    private final PreferencesStore preferencesStore;
    private final Prompts prompts;

    public ClipboardService(
            Document document,
            SelectionEdits edits,
            ToolManager toolManager,
            Viewport viewport,
            DocumentFile documentFile,
            PreferencesStore preferencesStore,
            Prompts prompts) {
        lastCut = new PerTab<>(document, AtomicReference::new);
        this.edits = edits;
        this.toolManager = toolManager;
        this.viewport = viewport;
        this.documentFile = documentFile;
        this.preferencesStore = preferencesStore;
        this.prompts = prompts;
    }

    /**
     * Returns the text for the clipboard. Pasting that text into the same level moves the objects, with their links.
     */
    public String cut() {
        String text = copy();
        lastCut.get().set(new LastCut(text.lines().toList(), edits.cut()));
        return text;
    }

    public String copy() {
        return RecordWriter.text(ClipboardData.of("", edits.objects(), documentFile.folder()));
    }

    /**
     * Pastes at the pointer if it is over the board, and otherwise at the view's centre. With {@code inPlace}, it
     * pastes at the position from which the objects were copied.
     */
    public void paste(String text, boolean inPlace) {
        ParseResult<ClipboardData> parsed = ClipboardData.parse(text);
        ClipboardData clip = parsed.value().orElse(null);
        if (clip == null || clip.objects().isEmpty()) {
            prompts.showToast("The clipboard holds no objects"
                    + parsed.errors().stream()
                            .findFirst()
                            .map(error -> ": " + error.message())
                            .orElse("") + ".");
            return;
        }
        Point at = toolManager.pointer().orElse(viewport.centre());
        Point centre = at.rounded();
        new SpriteImport(documentFile, prompts)
                .objectsOf(
                        clip,
                        objects -> afterAdd(add(text, inPlace ? objects : ClipboardData.centredOn(objects, centre))));
    }

    private boolean add(String text, List<LevelObject> objects) {
        LastCut cut = lastCut.get().get();
        return (cut != null && cut.lines().equals(text.lines().toList()))
                ? edits.pasteBack(cut.objects(), objects)
                : edits.add("Paste", objects);
    }

    public void duplicate() {
        afterAdd(edits.duplicate(preferencesStore.get().gridStep()));
    }

    private void afterAdd(boolean fitted) {
        if (fitted) {
            toolManager.useSelect();
        } else {
            prompts.showToast("A level holds at most " + FormatLimits.OBJECTS + " objects.");
        }
    }
}
