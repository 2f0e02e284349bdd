package waggle.web.player.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLImageElement;
import waggle.levels.model.Level;
import waggle.web.data.BakedLevel;
import waggle.web.data.LevelDigest;
import waggle.web.data.SiteFiles;
import waggle.web.data.WebLevel;
import waggle.web.data.WebSite;

/** Loads the files of a site in the way that {@link SiteFiles} describes. */
public final class SiteLoader {
    /** A level's data, and its images in the order of {@link BakedLevel#images}. */
    public record LoadedLevel(BakedLevel baked, Level level, List<HTMLImageElement> images) {}

    /** Hears how the loading of a level goes. */
    public interface LoadListener {
        /** From 0 to 1. */
        void progressed(double share);

        void loaded(LoadedLevel level);

        void failed(String file);
    }

    /** The listener of the level that is being loaded. Any earlier one hears nothing more. */
    private @Nullable LoadListener current;

    public static WebSite site() {
        return WebSite.parse(Objects.requireNonNull(textInPage(SiteFiles.SITE)));
    }

    /** The address of a file that is not a data file. */
    public static String url(String name) {
        String inPage = textInPage(name);
        return inPage == null ? name : inPage;
    }

    private static @Nullable String textInPage(String name) {
        HTMLElement element = HTMLDocument.current().getElementById(SiteFiles.elementId(name));
        return element == null ? null : element.getTextContent();
    }

    public void cancel() {
        current = null;
    }

    public void load(WebLevel entry, LoadListener listener) {
        current = listener;
        String inPage = textInPage(entry.file());
        if (inPage != null) {
            parse(entry, inPage, listener);
        } else {
            runDataScript(entry.file(), SiteFiles.DATA_CALLBACK, text -> parse(entry, text, listener));
        }
    }

    private void parse(WebLevel entry, String text, LoadListener listener) {
        if (!listener.equals(current)) {
            return;
        }
        LoadedLevel level;
        try {
            BakedLevel baked = BakedLevel.parse(text);
            level = new LoadedLevel(baked, LevelDigest.read(baked.digest()), new ArrayList<>());
        } catch (RuntimeException e) {
            listener.failed(entry.file());
            return;
        }
        loadImages(level, listener);
    }

    private void loadImages(LoadedLevel level, LoadListener listener) {
        List<String> files = level.baked().images();
        List<String> arrived = new ArrayList<>();
        listener.progressed(1.0 / (files.size() + 1));
        for (String file : files) {
            var image = (HTMLImageElement) HTMLDocument.current().createElement("img");
            level.images().add(image);
            image.addEventListener("load", event -> {
                arrived.add(file);
                if (listener.equals(current)) {
                    listener.progressed((arrived.size() + 1.0) / (files.size() + 1));
                    if (arrived.size() == files.size()) {
                        listener.loaded(level);
                    }
                }
            });
            image.addEventListener("error", event -> {
                if (listener.equals(current)) {
                    cancel();
                    listener.failed(file);
                }
            });
            image.setSrc(url(file));
        }
    }

    /** The callback gets an empty text if the script cannot be loaded or hands over nothing. */
    @JSBody(
            params = {"url", "callbackName", "done"},
            script = """
            window[callbackName] = function(text) { document.currentScript.handedOver = text; };
            var script = document.createElement('script');
            script.onload = script.onerror = function() { script.remove(); done(script.handedOver || ''); };
            script.src = url;
            document.head.appendChild(script);
            """)
    private static native void runDataScript(String url, String callbackName, Browser.TextCallback done);
}
