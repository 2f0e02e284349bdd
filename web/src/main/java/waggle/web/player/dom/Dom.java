package waggle.web.player.dom;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.NodeList;

/** Finds and changes the page's elements. Text is only ever set as text, so an author's words cannot become markup. */
public final class Dom {
    private Dom() {}

    public static HTMLElement byId(String id) {
        return HTMLDocument.current().getElementById(id);
    }

    public static HTMLElement body() {
        return HTMLDocument.current().getBody();
    }

    public static List<HTMLElement> all(HTMLElement parent, String selector) {
        NodeList<? extends HTMLElement> found = parent.querySelectorAll(selector);
        List<HTMLElement> elements = new ArrayList<>();
        for (int i = 0; i < found.getLength(); i++) {
            elements.add(found.get(i));
        }
        return elements;
    }

    /** Adds a copy of a template's element to the end of a parent, and returns the copy. */
    @JSBody(
            params = {"parent", "templateId"},
            script =
                    "return parent.appendChild(document.getElementById(templateId).content.firstElementChild.cloneNode(true));")
    public static native HTMLElement addCopy(HTMLElement parent, String templateId);

    public static void onClick(String id, Runnable action) {
        byId(id).addEventListener("click", event -> action.run());
    }

    /** Like the other setters, it leaves an equal value alone, so it can be called in every frame. */
    @JSBody(
            params = {"element", "text"},
            script = "if (element.textContent !== text) element.textContent = text;")
    public static native void setText(HTMLElement element, String text);

    public static void setText(String id, String text) {
        setText(byId(id), text);
    }

    @JSBody(
            params = {"element", "name", "value"},
            script = "if (element.getAttribute(name) !== value) element.setAttribute(name, value);")
    public static native void setAttribute(HTMLElement element, String name, String value);

    /** Writes the number as the browser does, with the fewest digits that give back the same bits. */
    @JSBody(
            params = {"element", "name", "value"},
            script = "element.setAttribute(name, String(value));")
    public static native void setNumber(HTMLElement element, String name, double value);

    @JSBody(
            params = {"element", "name", "on"},
            script = "element.toggleAttribute(name, !!on);")
    public static native void setFlag(HTMLElement element, String name, boolean on);

    public static void show(HTMLElement element, boolean shown) {
        setFlag(element, "hidden", !shown);
    }

    public static void show(String id, boolean shown) {
        show(byId(id), shown);
    }

    /** Sets a CSS variable to a number, rounded so that a change too small to see costs no layout. */
    @JSBody(
            params = {"element", "name", "value"},
            script =
                    "var text = String(Math.round(value * 500) / 500); if (element.style.getPropertyValue(name) !== text) element.style.setProperty(name, text);")
    public static native void setVariable(HTMLElement element, String name, double value);

    /** The value of an input or a select. */
    @JSBody(params = "id", script = "return document.getElementById(id).value;")
    public static native String value(String id);

    @JSBody(
            params = {"id", "value"},
            script = "document.getElementById(id).value = value;")
    public static native void setValue(String id, String value);

    @JSBody(
            params = {"element", "selector"},
            script = "return !!element && !!element.matches && element.matches(selector);")
    public static native boolean matches(JSObject element, String selector);

    /** A colour of the form 0xaarrggbb, as CSS writes it. */
    @JSBody(params = "argb", script = "return '#' + ((argb << 8 | argb >>> 24) >>> 0).toString(16).padStart(8, '0');")
    public static native String cssColor(int argb);
}
