package waggle.editor.pack;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import waggle.editor.document.StepTimes;
import waggle.editor.file.LevelTabs;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.tooling.pack.format.PackFile;

/** The changes that were made to one pack, for undo and redo. */
final class PackHistory {
    /** The exact bytes of pack.json, and the levels that it selects. */
    record PackListing(String bytes, List<String> sources) {
        static PackListing of(PackFolder pack) throws IOException {
            return new PackListing(
                    Files.readString(pack.file(PackFile.NAME), StandardCharsets.ISO_8859_1), pack.sources());
        }
    }

    /**
     * A change that is ready to be undone or redone.
     *
     * @param from the listing before the step, unless another program has changed the pack since
     * @param to the listing after the step, if it starts from {@code from}
     */
    record PackStep(String name, PackChange change, PackListing from, PackListing to) {}

    private final PackFolder pack;
    private final LevelTabs tabs;
    private final Deque<PackStep> undoSteps = new ArrayDeque<>();
    private final Deque<PackStep> redoSteps = new ArrayDeque<>();
    private final StepTimes times = new StepTimes();

    PackHistory(PackFolder pack, LevelTabs tabs) {
        this.pack = pack;
        this.tabs = tabs;
    }

    StepTimes times() {
        return times;
    }

    Optional<PackStep> next(boolean undoing) {
        return Optional.ofNullable((undoing ? undoSteps : redoSteps).peek());
    }

    void apply(String name, PackChange change) throws IOException {
        PackListing before = PackListing.of(pack);
        add(name, change.apply(pack, tabs), before);
    }

    /** Records a change that has been made. {@code reverse} is the change that undoes it. */
    void add(String name, PackChange reverse, PackListing before) throws IOException {
        undoSteps.push(new PackStep(name, reverse, PackListing.of(pack), before));
        redoSteps.clear();
        times.add();
    }

    /** Undoes or redoes a step. If that fails, the step stays in the history. */
    void step(boolean undoing) throws IOException {
        PackStep step = next(undoing).orElseThrow();
        PackListing before = PackListing.of(pack);
        PackChange reverse = step.change().apply(pack, tabs);
        (undoing ? undoSteps : redoSteps).pop();
        (undoing ? redoSteps : undoSteps).push(new PackStep(step.name(), reverse, step.to(), step.from()));
        if (undoing) {
            times.undo();
        } else {
            times.redo();
        }
        if (before.equals(step.from()) && !PackListing.of(pack).equals(step.to())) {
            // No other program has changed the listing, so its globs, comments and layout can be restored too.
            SafeFiles.write(
                    pack.file(PackFile.NAME),
                    Ownership.NAMED_BY_USER,
                    step.to().bytes().getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    /** Drops a step that cannot be undone or redone, so that the steps beyond it can be reached. */
    void skip(boolean undoing) {
        if (undoing) {
            undoSteps.pop();
            times.removeUndo();
        } else {
            redoSteps.pop();
            times.removeRedo();
        }
    }
}
