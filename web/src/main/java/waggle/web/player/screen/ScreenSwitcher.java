package waggle.web.player.screen;

import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.TextRectangle;
import waggle.web.player.dom.Dom;

/** Shows one screen at a time, moves the focus within it, and shows notices over it. */
public final class ScreenSwitcher {
    private static final int NOTICE_MILLIS = 9_000;
    private static final String CONTROLS = "button:not(:disabled), input, select";

    private PageScreen current = PageScreen.LOADING;

    /** The screen that is under the settings. */
    private PageScreen beforeSettings = PageScreen.MAP;

    public PageScreen current() {
        return current;
    }

    public PageScreen beforeSettings() {
        return beforeSettings;
    }

    /** Shows a screen, and focuses its element with the class {@code first}. A dialog leaves what is under it in sight. */
    public void show(PageScreen screen) {
        if (screen == PageScreen.SETTINGS && current != screen) {
            beforeSettings = current;
        }
        current = screen;
        PageScreen front = screen == PageScreen.SETTINGS ? beforeSettings : screen;
        PageScreen under = front == PageScreen.PAUSE || front == PageScreen.RESULT ? PageScreen.PLAY : front;
        for (PageScreen each : PageScreen.values()) {
            Dom.show(each.id(), each == screen || each == under);
            Dom.setFlag(Dom.byId(each.id()), "inert", each != screen);
        }
        Dom.setAttribute(Dom.body(), "data-screen", screen.id());
        HTMLElement first = Dom.byId(screen.id()).querySelector(".first:not([hidden])");
        if (first != null) {
            first.focus();
        }
    }

    /** Shows a message for a while, which a screen reader also reads out. */
    public void notice(String message) {
        HTMLElement notices = Dom.byId("notices");
        if (Dom.all(notices, "p").stream().noneMatch(shown -> message.equals(shown.getTextContent()))) {
            HTMLElement notice = Dom.addCopy(notices, "notice-template");
            Dom.setText(notice, message);
            Window.setTimeout(notice::delete, NOTICE_MILLIS);
        }
    }

    /** Moves the focus to the nearest control in a direction, for the arrow keys and a gamepad. */
    public void moveFocus(int dx, int dy) {
        HTMLElement focused = HTMLDocument.current().getActiveElement();
        if (dx != 0 && Dom.matches(focused, "input[type=range], select")) {
            step(focused, dx);
            return;
        }
        TextRectangle from = focused.getBoundingClientRect();
        HTMLElement nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (HTMLElement control : Dom.all(Dom.byId(current.id()), CONTROLS)) {
            TextRectangle to = control.getBoundingClientRect();
            double ahead = dx > 0
                    ? to.getLeft() - from.getRight()
                    : dx < 0
                            ? from.getLeft() - to.getRight()
                            : dy > 0 ? to.getTop() - from.getBottom() : from.getTop() - to.getBottom();
            double aside = dx != 0
                    ? to.getTop() + to.getBottom() - from.getTop() - from.getBottom()
                    : to.getLeft() + to.getRight() - from.getLeft() - from.getRight();
            double distance = ahead + Math.abs(aside) * (dx != 0 ? 2 : 0.05);
            if (to.getWidth() > 0 && (ahead >= -1 || !Dom.matches(focused, CONTROLS)) && distance < least) {
                least = distance;
                nearest = control;
            }
        }
        if (nearest != null) {
            nearest.focus();
        }
    }

    public void pressFocused() {
        HTMLDocument.current().getActiveElement().click();
    }

    @JSBody(
            params = {"control", "steps"},
            script = """
            if (control.options) control.selectedIndex = (control.selectedIndex + steps + control.length) % control.length;
            else control.stepUp(steps);
            control.dispatchEvent(new Event('input', {bubbles: true}));
            """)
    private static native void step(HTMLElement control, int steps);
}
