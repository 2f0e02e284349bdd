package waggle.editor.bench;

import java.io.IOException;
import java.util.List;
import waggle.editor.edit.Clip;
import waggle.editor.file.Prompts;
import waggle.levels.json.Parsed;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Limits;
import waggle.levels.model.Part;
import waggle.levels.model.Point;
import waggle.levels.storage.FileErrors;

/** Takes the selection out of the level as text or as a stamp, and brings such text back in. */
public final class Clippings {
    private final Workbench bench;

    public Clippings(Workbench bench) {
        this.bench = bench;
    }

    public String copy() {
        return RecordWriter.text(clip());
    }

    /** At the pointer if that is on the board, else in the middle of the view; {@code inPlace}, where it was. */
    public void paste(String text, boolean inPlace) {
        Parsed<Clip> parsed = Clip.parse(text);
        List<LevelObject> objects = parsed.value()
                .map(clip -> clip.objectsFor(bench.session.folder()))
                .orElse(List.of());
        if (objects.isEmpty()) {
            bench.prompts.note("The clipboard holds no objects"
                    + parsed.errors().stream()
                            .findFirst()
                            .map(error -> ": " + error.message())
                            .orElse("") + ".");
            return;
        }
        Point at = bench.toolbox.pointer().orElse(bench.viewport.centre());
        Point centre = new Point(Math.round(at.x()), Math.round(at.y()));
        added(bench.edits.add("Paste", inPlace ? objects : Clip.centredOn(objects, centre)));
    }

    public void duplicate() {
        added(bench.edits.duplicate(bench.settings.get().gridStep()));
    }

    public void keepStamp() {
        Clip clip = clip();
        bench.prompts.askText("Keep as a stamp", "It will be in the palette, for every level. Its name:", "", name -> {
            try {
                bench.stamps.add(Part.with(clip, "name", name));
                bench.prompts.note("The stamp “" + name + "” is at the end of the palette.");
            } catch (IOException e) {
                bench.prompts.error("The stamp was not kept", FileErrors.cause(e));
            }
        });
    }

    public void useStamp(Clip stamp) {
        bench.toolbox.useStamp(stamp, () -> stamp.objectsFor(bench.session.folder()));
    }

    public void deleteStamp(Clip stamp) {
        Runnable delete = () -> {
            try {
                bench.stamps.remove(stamp);
                bench.toolbox.useSelect();
            } catch (IOException e) {
                bench.prompts.error("The stamp was not deleted", FileErrors.cause(e));
            }
        };
        bench.prompts.ask(
                "Delete the stamp “" + stamp.name() + "”?",
                "Levels keep what was placed with it. This cannot be undone.",
                List.of(new Prompts.Choice("Delete", delete), Prompts.Choice.CANCEL));
    }

    private void added(boolean fitted) {
        if (fitted) {
            bench.toolbox.useSelect();
        } else {
            bench.prompts.note("A level holds at most " + Limits.OBJECTS + " objects.");
        }
    }

    private Clip clip() {
        return Clip.of("", bench.edits.objects(), bench.session.folder());
    }
}
