package waggle.web.player;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.events.HashChangeEvent;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import waggle.game.input.GameAction;
import waggle.game.input.GamepadBindings;
import waggle.game.input.gamepad.GamepadButton;
import waggle.web.player.dom.Browser;
import waggle.web.player.dom.Dom;
import waggle.web.player.dom.LocalTextStore;
import waggle.web.player.dom.SiteLoader;
import waggle.web.player.input.HeldKeys;
import waggle.web.player.input.WebGamepads;
import waggle.web.player.input.WebPlayerInput;
import waggle.web.player.screen.PageScreen;
import waggle.web.player.screen.ScreenSwitcher;
import waggle.web.player.sound.WebSound;
import waggle.web.player.state.WebProfile;

/** The entry point of the page's script. It passes the browser's events and frames to the {@link PageController}. */
public final class WebPlayer {
    static final String REDUCED_MOTION_QUERY = "(prefers-reduced-motion: reduce)";

    private final ScreenSwitcher screens = new ScreenSwitcher();
    private final HeldKeys keys = new HeldKeys();
    private final WebGamepads gamepads = new WebGamepads();
    private final WebPlayerInput input = new WebPlayerInput(keys, gamepads, Dom.byId("board"));
    private final WebProfile profile = new WebProfile(new LocalTextStore(), screens::notice);
    private final WebSound sound = new WebSound(profile.settings(), screens::notice);
    private final PageController controller;
    private boolean frameRequested;

    private WebPlayer() {
        controller = new PageController(SiteLoader.site(), screens, profile, sound, input, this::requestFrame);
    }

    public static void main(String[] args) {
        new WebPlayer().start();
    }

    private void start() {
        connectButtons();
        connectWindow();
        setDevice(Browser.matchesMedia("(pointer: coarse)") ? "touch" : "keys");
        controller.updateReducedMotion();
        controller.follow(Browser.address());
        requestFrame();
        Dom.setFlag(Dom.body(), "data-started", true);
    }

    private void connectButtons() {
        Map<String, Runnable> actions = new HashMap<>();
        actions.put("pause", controller::pause);
        actions.put("resume", controller::resume);
        actions.put("restart", controller::restart);
        actions.put("launch", controller::launch);
        actions.put("levels", controller::leaveToMap);
        actions.put("next", controller::openNext);
        actions.put("watch", () -> controller.watch(false));
        actions.put("show-proof", () -> controller.watch(true));
        actions.put("challenge", controller::challenge);
        actions.put("settings", controller::showSettings);
        actions.put("back", controller::back);
        actions.put("retry-loading", controller::retryLoading);
        actions.put("full-screen", Browser::toggleFullScreen);
        actions.forEach((name, action) -> {
            for (HTMLElement button : Dom.all(Dom.body(), "[data-action=" + name + "]")) {
                button.addEventListener("click", event -> action.run());
            }
        });
        Dom.all(Dom.body(), "[data-action=full-screen]").forEach(button -> Dom.show(button, Browser.canFillScreen()));
        Dom.byId("race-form").addEventListener("submit", event -> {
            event.preventDefault();
            controller.followPasted(Dom.value("race-link"));
        });
        input.holdWhilePressed(Dom.byId("fast-forward"), GameAction.FAST);
        input.holdWhilePressed(Dom.byId("minimap"), GameAction.MAP);
    }

    private void connectWindow() {
        Window window = Window.current();
        window.addEventListener("hashchange", (HashChangeEvent event) -> controller.follow(event.getNewURL()));
        window.addEventListener("resize", event -> controller.resize());
        window.addEventListener("keydown", (KeyboardEvent event) -> keyPressed(event));
        window.addEventListener("keyup", (KeyboardEvent event) -> keys.release(event.getCode()));
        window.addEventListener("pointerdown", event -> {
            setDevice(isMouse(event) ? "keys" : "touch");
            controller.dismissOverview();
        });
        // A finger allows sound only when it is lifted.
        window.addEventListener("pointerup", event -> sound.wake());
        window.addEventListener("blur", event -> {
            keys.releaseAll();
            controller.focusLost();
        });
        HTMLDocument.current().addEventListener("visibilitychange", event -> {
            sound.update();
            if (Browser.isTabHidden()) {
                controller.interrupt();
            }
        });
        window.addEventListener("gamepadconnected", event -> requestFrame());
        window.addEventListener("gamepaddisconnected", event -> controller.interrupt());
        mediaQuery(REDUCED_MOTION_QUERY).addEventListener("change", event -> controller.updateReducedMotion());
        // These stop a long press from opening a menu, and a pinch from zooming in Safari.
        Dom.byId("play").addEventListener("contextmenu", Event::preventDefault);
        Dom.byId("play").addEventListener("gesturestart", Event::preventDefault);
    }

    /** Prompts name the controls of the device that was used last. */
    private static void setDevice(String device) {
        Dom.setAttribute(Dom.body(), "data-device", device);
    }

    private void keyPressed(KeyboardEvent event) {
        // A browser that fills in a form sends key events with no key.
        if (event.isCtrlKey() || event.isMetaKey() || event.isAltKey() || !hasKey(event)) {
            return;
        }
        sound.wake();
        boolean playing = screens.current() == PageScreen.PLAY;
        if (event.getKey().equals("Escape") && !event.isRepeat()) {
            controller.back();
            return;
        } else if (Dom.matches(event.getTarget(), "input[type=text]")) {
            return;
        }
        setDevice("keys");
        GameAction action = keys.press(event.getCode(), event.getKey());
        boolean leftToControl = action == GameAction.LAUNCH
                ? !event.isRepeat() && (!playing || Dom.matches(event.getTarget(), "button"))
                : !playing && event.getKey().startsWith("Arrow") && Dom.matches(event.getTarget(), "select");
        if (action != null && !leftToControl) {
            event.preventDefault();
            // A key that is still held from the flight must not move the focus, so only a slider takes repeats.
            if (!event.isRepeat()
                    || (action != GameAction.MUTE && Dom.matches(event.getTarget(), "input[type=range]"))) {
                perform(action);
            }
        }
    }

    private void buttonPressed(GamepadButton button) {
        setDevice("gamepad");
        sound.wake();
        if (button == GamepadButton.B) {
            controller.back();
        } else {
            GamepadBindings.actionOf(button).ifPresent(this::perform);
        }
    }

    private void perform(GameAction action) {
        PageScreen screen = screens.current();
        controller.dismissOverview();
        if (action == GameAction.MUTE) {
            controller.toggleMute();
        } else if (action == GameAction.RESTART && screen != PageScreen.SETTINGS) {
            controller.restart();
        } else if (action == GameAction.PAUSE && (screen == PageScreen.PLAY || screen == PageScreen.PAUSE)) {
            controller.back();
        } else if (screen != PageScreen.PLAY) {
            navigate(action);
        } else if (action == GameAction.LAUNCH) {
            controller.launch();
        }
    }

    private void navigate(GameAction action) {
        switch (action) {
            case UP -> screens.moveFocus(0, -1);
            case DOWN -> screens.moveFocus(0, 1);
            case LEFT -> screens.moveFocus(-1, 0);
            case RIGHT -> screens.moveFocus(1, 0);
            case LAUNCH -> screens.pressFocused();
            default -> {}
        }
    }

    private void requestFrame() {
        if (!frameRequested) {
            frameRequested = true;
            Window.requestAnimationFrame(this::frame);
        }
    }

    private void frame(double millis) {
        frameRequested = false;
        try {
            gamepads.poll().forEach(this::buttonPressed);
            controller.frame(millis);
        } catch (RuntimeException e) {
            controller.fail("The level stopped because of a fault in Waggle: " + e.getMessage());
        }
        if (screens.current() == PageScreen.PLAY || WebGamepads.isAnyConnected()) {
            requestFrame();
        }
    }

    @JSBody(params = "query", script = "return matchMedia(query);")
    private static native EventTarget mediaQuery(String query);

    @JSBody(params = "event", script = "return event.pointerType === 'mouse';")
    private static native boolean isMouse(Event event);

    @JSBody(params = "event", script = "return !!event.key;")
    private static native boolean hasKey(Event event);
}
