package waggle.editor.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Records when the steps of one history were made, undone and redone. The times come from a counter that all histories
 * share, so one Undo command can serve several histories in the order of the user's actions. A time of 0 means that
 * there is no such step.
 */
public final class StepTimes {
    private static final AtomicLong COUNTER = new AtomicLong();

    private final Deque<Long> applied = new ArrayDeque<>();
    private final Deque<Long> undone = new ArrayDeque<>();
    private long lastAdded;

    /** When the step that Undo would take back was made or redone. */
    public long ofUndo() {
        return applied.isEmpty() ? 0 : applied.element();
    }

    /** When the step that Redo would bring back was undone. */
    public long ofRedo() {
        return undone.isEmpty() ? 0 : undone.element();
    }

    public long lastAdded() {
        return lastAdded;
    }

    public void add() {
        undone.clear();
        lastAdded = COUNTER.incrementAndGet();
        applied.push(lastAdded);
    }

    public void undo() {
        removeUndo();
        undone.push(COUNTER.incrementAndGet());
    }

    public void redo() {
        removeRedo();
        applied.push(COUNTER.incrementAndGet());
    }

    public void removeUndo() {
        applied.pop();
    }

    public void removeRedo() {
        undone.pop();
    }
}
