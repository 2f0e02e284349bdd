package waggle.web.player.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import waggle.web.player.state.TextStore;

/** The browser's local storage. Where that is blocked, even naming it throws. */
public final class LocalTextStore implements TextStore {
    @Override
    public @Nullable String get(String key) {
        return getItem(key);
    }

    @Override
    public boolean put(String key, String text) {
        return setItem(key, text);
    }

    @JSBody(params = "key", script = "try { return localStorage.getItem(key); } catch (blocked) { return null; }")
    private static native @Nullable String getItem(String key);

    @JSBody(
            params = {"key", "text"},
            script = "try { localStorage.setItem(key, text); return true; } catch (refused) { return false; }")
    private static native boolean setItem(String key, String text);
}
