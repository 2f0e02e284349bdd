package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLJoystick;
import waggle.game.TestLevels;
import waggle.game.input.gamepad.GamepadButton;
import waggle.game.input.gamepad.GamepadFamily;
import waggle.game.input.gamepad.GamepadInput;
import waggle.game.input.gamepad.VirtualGamepadFixture;
import waggle.game.player.profile.BestResult;
import waggle.game.system.DesktopPlatform;
import waggle.levels.io.WaggleHome;
import waggle.levels.play.Headings;

/** Plays with SDL's virtual joystick.   */
class GamepadPlayTest extends GameFixture {
    /** A bee launched straight down reaches the flower only by turning right, which it may do at any moment. */
    private static final String CORNER = """
            {"name": "Corner", "width": 1200, "height": 700, "hive": {"x": 100, "y": 300}, "goal": {"score": 5},
             "physics": {"launchMin": 150, "launchMax": 151, "friction": 12},
             "objects": [{"type": "flower", "x": 520, "y": 500, "radius": 250}]}""";

    private final List<VirtualGamepadFixture> pads = new ArrayList<>();
    private VirtualGamepadFixture pad;

    @BeforeAll
    static void needsNativeLibraries() {
        assumeTrue(DesktopPlatform.of(System.getProperty("os.name"), System.getProperty("os.arch"))
                .isPresent());
    }

    @AfterEach
    void unplugAll() {
        pads.forEach(VirtualGamepadFixture::unplug);
        await("the keyboard", () -> gamepad().family().getValue().isEmpty());
    }

    private GamepadInput gamepad() {
        return services.engine().gamepad();
    }

    /** Plugs a pad in, and taps a button that does nothing until the game takes the pad up. */
    private void pickUp(GamepadFamily family) {
        interact(() -> gamepad().start(WaggleHome.path(), failure -> {}));
        await("SDL", () -> pollerIsPastLoading() && SDLInit.SDL_WasInit(SDLInit.SDL_INIT_GAMEPAD) != 0);
        pad = new VirtualGamepadFixture(family);
        pads.add(pad);
        var down = new AtomicBoolean();
        await("the pad", () -> {
            pad.set(GamepadButton.X, !down.getAndSet(!down.get()));
            return gamepad().family().getValue().equals(Optional.of(family));
        });
        tap(GamepadButton.X);
    }

    /** Whoever loads LWJGL first configures it, and that should be the game. */
    private static boolean pollerIsPastLoading() {
        return System.getProperty("org.lwjgl.librarypath") != null;
    }

    private void set(GamepadButton button, boolean down) {
        pad.set(button, down);
        await(button.name(), () -> gamepad().isHeld(button) == down);
    }

    private void tap(GamepadButton... buttons) {
        for (GamepadButton button : buttons) {
            set(button, true);
            set(button, false);
        }
    }

    private void tilt(double x, double y) {
        pad.tilt(x, y);
        await("the stick", () -> gamepad().stick().distance(new Point2D(x, y)) < 0.01);
    }

    private List<String> caps() {
        return onFxThread(() -> visibleNodes(node -> node.getStyleClass().contains("gamepad-cap")
                        || node.getStyleClass().contains("key-cap"))
                .map(node -> ((Label) node).getText())
                .toList());
    }

    private void awaitFocus(String id) {
        await(id, () -> id.equals(stage.getScene().getFocusOwner().getId()));
    }

    @Test
    void aPadAloneGoesFromTheMenuToAWin() throws Exception {
        start(List.of(world("first", TestLevels.DEADLY), world("second", TestLevels.DEADLY, CORNER)));
        pickUp(GamepadFamily.XBOX);
        tap(GamepadButton.DOWN, GamepadButton.A, GamepadButton.RIGHT_SHOULDER);
        tilt(1, 0);
        awaitFocus("level-2");
        tilt(0, 0);
        tap(GamepadButton.A);

        tilt(0.6, 0.8);
        await("an aim between the keys' eight", () -> attempt().aim().angle() == 53.1);
        tilt(0, 1);
        await("an aim straight down", () -> attempt().aim().angle() == 90);
        tap(GamepadButton.A);
        tilt(1, 0);
        await("a turn to the right", () -> Math.abs(Headings.turn(0, attempt().beeHeading())) < 5);
        pad.set(GamepadButton.RIGHT_SHOULDER, true);
        awaitId("won");

        assertThat(flights.get(0).launch().angle()).isEqualTo(90);
        assertThat(savedProgress().levels()).singleElement().matches(BestResult::cleared);
        assertThat(caps()).contains("Y").doesNotContain("R");

        tap(GamepadButton.Y);
        assertThat(onFxThread(() -> attempt().isAiming())).isTrue();
    }

    @Test
    void aPadThatShowsUpTwicePressesOnce() throws Exception {
        play(TestLevels.ENDLESS);
        pickUp(GamepadFamily.PLAYSTATION);
        VirtualGamepadFixture twin = pad;
        pickUp(GamepadFamily.XBOX);
        SDLJoystick.SDL_LockJoysticks();
        pad.set(GamepadButton.START, true);
        twin.set(GamepadButton.START, true);
        SDLJoystick.SDL_UnlockJoysticks();
        await("the press", () -> gamepad().isHeld(GamepadButton.START));
        // A second press would have resumed the level.
        assertThat(onFxThread(services.engine()::menu)).isPresent();
    }

    @Test
    void aHeldDirectionRepeatsInAMenu() throws Exception {
        start(TestLevels.EASY);
        click("settings");
        pickUp(GamepadFamily.XBOX);
        interact(awaitId("effects-volume")::requestFocus);

        pad.set(GamepadButton.LEFT, true);
        await("silence", () -> services.profile().settings().effectsVolume() == 0);
        pad.set(GamepadButton.LEFT, false);
        tilt(0, 1);
        awaitFocus("change-keys");
        tilt(0, 0);
        tap(GamepadButton.B);
        awaitId("play");
    }

    @Test
    void promptsFollowTheDeviceTouchedLastAndButtonsTheirLabels() throws Exception {
        play(TestLevels.EASY);
        assertThat(caps()).contains("Space");

        pickUp(GamepadFamily.PLAYSTATION);
        assertThat(caps()).containsOnly("Left stick", "Cross");
        type(KeyCode.Z);
        assertThat(caps()).contains("Space").doesNotContain("Cross");

        pickUp(GamepadFamily.NINTENDO);
        assertThat(caps()).containsOnly("Left stick", "A");
        tap(GamepadButton.A);
        awaitId("won");
    }

    @Test
    void losingThePadInUsePausesAndAnotherGoesOn() throws Exception {
        play(TestLevels.ENDLESS);
        pickUp(GamepadFamily.PLAYSTATION);
        VirtualGamepadFixture idle = pad;
        pickUp(GamepadFamily.XBOX);
        tap(GamepadButton.A);

        idle.unplug();
        tilt(0, 1);
        assertThat(onFxThread(services.engine()::menu)).isEmpty();
        pad.unplug();
        awaitId("resume");
        assertThat(onFxThread(gamepad()::stick)).isEqualTo(Point2D.ZERO);

        pickUp(GamepadFamily.XBOX);
        tap(GamepadButton.START);
        assertThat(onFxThread(services.engine()::menu)).isEmpty();
        assertThat(onFxThread(() -> attempt().isFlying())).isTrue();
    }

    @Test
    void aButtonPressedWhileTheFocusIsElsewhereDoesNothing() throws Exception {
        start(TestLevels.EASY);
        pickUp(GamepadFamily.XBOX);

        interact(stage.getScene().getRoot()::requestFocus);
        pad.set(GamepadButton.A, true);
        interact(services.engine().pane()::requestFocus);
        await("the button", () -> gamepad().isHeld(GamepadButton.A));

        assertThat(navigator.currentLevel()).isEmpty();
    }
}
