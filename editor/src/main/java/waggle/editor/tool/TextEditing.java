package waggle.editor.tool;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.editor.operation.Selectables;
import waggle.levels.model.LevelObject;
import waggle.levels.model.RectangularObject;

/** The words of a text or sign while they are typed on the board. They are previewed, and become one undo step. */
public final class TextEditing {
    private static final String KEY = "text";

    private final Document document;
    private final ChangeNotifier changed = new ChangeNotifier();

    /** The object that is typed into, then its symmetric images. Empty while nothing is. */
    private List<String> ids = List.of();

    TextEditing(Document document) {
        this.document = document;
        // Another tab or another edit has dropped the preview.
        document.committedChanged().listen(this::end);
    }

    public static boolean hasText(LevelObject object) {
        return object instanceof RectangularObject
                && object.descriptor().field(KEY).isPresent();
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public Optional<RectangularObject> object() {
        return ids.isEmpty()
                ? Optional.empty()
                : Selectables.find(document.level(), ids.get(0)).map(RectangularObject.class::cast);
    }

    public String text() {
        return object().map(object -> (String) object.descriptor().get(object, KEY))
                .orElse("");
    }

    public void type(String text) {
        if (!ids.isEmpty()) {
            document.preview(
                    Selectables.change(document.committed(), Set.copyOf(ids), object -> object.with(KEY, text)));
            changed.fire();
        }
    }

    public void commit() {
        if (end()) {
            document.edit("Edit text", document.level());
        }
    }

    public void cancel() {
        if (end()) {
            document.cancelPreview();
        }
    }

    void begin(List<LevelObject> objects) {
        if (!objects.isEmpty()) {
            ids = objects.stream().map(LevelObject::id).toList();
            changed.fire();
        }
    }

    private boolean end() {
        boolean editing = !ids.isEmpty();
        if (editing) {
            ids = List.of();
            changed.fire();
        }
        return editing;
    }
}
