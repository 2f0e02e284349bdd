package waggle.tooling.catalog.site;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import waggle.tooling.engine.Event;

/** Follows a site's build: how much of it is done, and which files' work was done again. */
final class SiteProgress {
    /** Baking the players takes far longer than checking and copying the packs. */
    private static final double SHARE_OF_PLAYERS = 0.9;

    private final DoubleConsumer listener;
    private final double shareOfPacks;
    private final Set<String> rebuilt = new TreeSet<>();
    private int files;
    private int packTasksDone;
    private int playersDone;
    private int players;

    SiteProgress(DoubleConsumer listener, boolean withPlayers) {
        this.listener = listener;
        shareOfPacks = withPlayers ? 1 - SHARE_OF_PLAYERS : 1;
    }

    synchronized void filesFound(int count) {
        files = count;
    }

    synchronized void track(Event event) {
        if (event.kind() == Event.Kind.READ && !event.subject().equals(SiteSettings.FILE_NAME)) {
            rebuilt(event.subject());
        } else if (event.kind() == Event.Kind.RAN
                && files > 0
                && (event.task().equals(SitePackTasks.VERIFY) || event.task().equals(SitePackTasks.PUBLISH))) {
            listener.accept(shareOfPacks * Math.min(1, ++packTasksDone / (2.0 * files)));
        }
    }

    synchronized void startPlayer(int index, int count) {
        playersDone = index;
        players = count;
    }

    /** The engine may export a player while it checks what has changed, before their number is known. */
    synchronized void playerProgressed(double fraction) {
        if (fraction > 0) {
            listener.accept(shareOfPacks + (1 - shareOfPacks) * (playersDone + fraction) / Math.max(1, players));
        }
    }

    synchronized void rebuilt(String file) {
        rebuilt.add(file);
    }

    synchronized List<String> rebuiltFiles() {
        return List.copyOf(rebuilt);
    }
}
