package waggle.web.player.state;

import org.jspecify.annotations.Nullable;

/** Texts that outlast the page, by key. A browser may block its storage, or have no room left in it. */
public interface TextStore {
    /** Returns null if there is no such text, or if the storage is blocked. */
    @Nullable
    String get(String key);

    /** Returns whether the text was stored. */
    boolean put(String key, String text);
}
