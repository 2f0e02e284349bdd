package waggle.editor.context;

import java.io.IOException;
import java.util.List;
import waggle.editor.file.Prompts;
import waggle.editor.operation.ClipboardData;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileErrors;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** Takes the selection out of the level as text or as a stamp, and brings such text back in. */
public final class ClipboardService {
    private final EditorContext context;

    public ClipboardService(EditorContext context) {
        this.context = context;
    }

    public String copy() {
        return RecordWriter.text(clip());
    }

    /** At the pointer if that is on the board, else in the middle of the view; {@code inPlace}, where it was. */
    public void paste(String text, boolean inPlace) {
        ParseResult<ClipboardData> parsed = ClipboardData.parse(text);
        List<LevelObject> objects = parsed.value()
                .map(clip -> clip.objectsFor(context.session.folder()))
                .orElse(List.of());
        if (objects.isEmpty()) {
            context.prompts.note("The clipboard holds no objects"
                    + parsed.errors().stream()
                            .findFirst()
                            .map(error -> ": " + error.message())
                            .orElse("") + ".");
            return;
        }
        Point at = context.toolbox.pointer().orElse(context.viewport.centre());
        Point centre = new Point(Math.round(at.x()), Math.round(at.y()));
        added(context.edits.add("Paste", inPlace ? objects : ClipboardData.centredOn(objects, centre)));
    }

    public void duplicate() {
        added(context.edits.duplicate(context.settings.get().gridStep()));
    }

    public void keepStamp() {
        ClipboardData clip = clip();
        context.prompts.askText(
                "Keep as a stamp", "It will be in the palette, for every level. Its name:", "", name -> {
                    try {
                        context.stamps.add(JsonRecord.with(clip, "name", name));
                        context.prompts.note("The stamp “" + name + "” is at the end of the palette.");
                    } catch (IOException e) {
                        context.prompts.error("The stamp was not kept", FileErrors.cause(e));
                    }
                });
    }

    public void useStamp(ClipboardData stamp) {
        context.toolbox.useStamp(stamp, () -> stamp.objectsFor(context.session.folder()));
    }

    public void deleteStamp(ClipboardData stamp) {
        Runnable delete = () -> {
            try {
                context.stamps.remove(stamp);
                context.toolbox.useSelect();
            } catch (IOException e) {
                context.prompts.error("The stamp was not deleted", FileErrors.cause(e));
            }
        };
        context.prompts.ask(
                "Delete the stamp “" + stamp.name() + "”?",
                "Levels keep what was placed with it. This cannot be undone.",
                List.of(new Prompts.Choice("Delete", delete), Prompts.Choice.CANCEL));
    }

    private void added(boolean fitted) {
        if (fitted) {
            context.toolbox.useSelect();
        } else {
            context.prompts.note("A level holds at most " + FormatLimits.OBJECTS + " objects.");
        }
    }

    private ClipboardData clip() {
        return ClipboardData.of("", context.edits.objects(), context.session.folder());
    }
}
