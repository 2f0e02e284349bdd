package waggle.editor.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.ClipboardData;
import waggle.levels.io.FileErrors;
import waggle.levels.model.LevelObject;

/** Brings the pictures of pasted objects and of stamps into the current level's pack or folder. */
public final class SpriteImport {
    private final DocumentFile documentFile;
    private final Prompts prompts;

    public SpriteImport(DocumentFile documentFile, Prompts prompts) {
        this.documentFile = documentFile;
        this.prompts = prompts;
    }

    /**
     * Calls back with the objects, their paths adjusted for the current level, unless the user cancels or a copy fails.
     */
    public void objectsOf(ClipboardData clip, Consumer<List<LevelObject>> answer) {
        Optional<Path> level = documentFile.file();
        if (clip.folder().isEmpty() || clip.spriteFiles().isEmpty()) {
            answer.accept(clip.objects());
        } else if (level.isEmpty()) {
            prompts.ask(
                    "Save the level first",
                    "These objects have pictures. Pictures are kept beside the level's file, so it needs one.",
                    List.of(
                            new Choice("save", "Save…", () -> documentFile.save(() -> objectsOf(clip, answer))),
                            Choice.CANCEL));
        } else {
            try {
                answer.accept(clip.mapSpriteFiles(
                        LevelRelocation.copyAssets(clip.spriteFiles(), clip.folder(), level.get())));
            } catch (IOException e) {
                prompts.error("The pictures were not copied", documentFile.folder() + ": " + FileErrors.cause(e));
            }
        }
    }
}
