package waggle.editor.context;

import java.util.function.Consumer;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.file.DocumentFile;
import waggle.game.asset.LevelAssets;
import waggle.game.board.BoardArt;
import waggle.levels.model.Level;

/** The open level's art. Its image files are cached until {@link #reload}. */
public final class LevelArtCache {
    private final DocumentFile documentFile;
    private final Consumer<String> onProblem;
    private final ChangeNotifier changed = new ChangeNotifier();
    private LevelAssets assets = LevelAssets.none();

    /** {@code onProblem} may be called on any thread. */
    public LevelArtCache(DocumentFile documentFile, Consumer<String> onProblem) {
        this.documentFile = documentFile;
        this.onProblem = onProblem;
        documentFile.changed().listen(this::reload);
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public BoardArt of(Level level) {
        return new BoardArt(level, assets);
    }

    public void reload() {
        assets = new LevelAssets(documentFile.file().orElse(null), onProblem);
        changed.fire();
    }
}
