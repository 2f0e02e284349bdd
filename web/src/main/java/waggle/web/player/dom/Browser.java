package waggle.web.player.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The features that a browser may lack or refuse, such as in a game portal's frame. None of these methods throws. */
public final class Browser {
    /** Receives a text from the browser. */
    @JSFunctor
    public interface TextCallback extends JSObject {
        void accept(String text);
    }

    private Browser() {}

    @JSBody(params = "query", script = "return matchMedia(query).matches;")
    public static native boolean matchesMedia(String query);

    @JSBody(script = "return document.hidden;")
    public static native boolean isTabHidden();

    @JSBody(script = "return location.href;")
    public static native String address();

    /** The page's address without its fragment. */
    @JSBody(script = "return location.href.split('#')[0];")
    public static native String page();

    /** Changes the address without loading anything. With {@code newEntry}, the Back button returns to the old one. */
    @JSBody(
            params = {"address", "newEntry"},
            script = "try { history[newEntry ? 'pushState' : 'replaceState'](null, '', address); } catch (refused) {}")
    public static native void setAddress(String address, boolean newEntry);

    @JSBody(script = "return !!document.fullscreenEnabled;")
    public static native boolean canFillScreen();

    @JSBody(
            script =
                    "(document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch(function() {});")
    public static native void toggleFullScreen();

    /**
     * Opens the share sheet of a phone, or else copies the link. The callback gets {@code shared}, {@code copied} or
     * {@code refused}.
     */
    @JSBody(
            params = {"text", "link", "done"},
            script = """
            var copy = function() {
              if (!navigator.clipboard) return done('refused');
              navigator.clipboard.writeText(link).then(function() { done('copied'); }, function() { done('refused'); });
            };
            if (!navigator.share || !matchMedia('(pointer: coarse)').matches) return copy();
            navigator.share({text: text, url: link}).then(
              function() { done('shared'); },
              function(error) { if (error.name === 'AbortError') done('refused'); else copy(); });
            """)
    public static native void share(String text, String link, TextCallback done);

    @JSBody(
            params = {"name", "text"},
            script = """
            var link = document.createElement('a');
            link.download = name;
            link.href = URL.createObjectURL(new Blob([text], {type: 'text/plain'}));
            link.click();
            setTimeout(function() { URL.revokeObjectURL(link.href); }, 60000);
            """)
    public static native void download(String name, String text);

    /** Reads the start of the file that was chosen in an input. A file that cannot be read gives an empty text. */
    @JSBody(
            params = {"input", "mostBytes", "done"},
            script = """
            if (input.files.length) input.files[0].slice(0, mostBytes).text().then(done, function() { done(''); });
            input.value = '';
            """)
    public static native void readChosenFile(HTMLElement input, int mostBytes, TextCallback done);

    /** If the font cannot be loaded, the stylesheet's next choice stays. */
    @JSBody(
            params = {"family", "url"},
            script = """
            var font = new FontFace(family, 'url("' + url + '")', {display: 'swap'});
            document.fonts.add(font);
            font.load().catch(function() {});
            """)
    public static native void addFont(String family, String url);
}
