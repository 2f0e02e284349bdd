package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.game.ui.MenuCommand.ACCEPT;
import static waggle.game.ui.MenuCommand.BACK;
import static waggle.game.ui.MenuCommand.DOWN;
import static waggle.game.ui.MenuCommand.LEFT;
import static waggle.game.ui.MenuCommand.NEXT_PAGE;
import static waggle.game.ui.MenuCommand.RIGHT;

import java.util.Collections;
import java.util.List;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;
import waggle.game.input.KeyBindings;
import waggle.game.player.profile.GameSettings;
import waggle.levels.model.JsonRecord;
import waggle.tooling.pack.store.PackStore;

class MenuNavigationTest extends GameFixture {
    @Test
    void commandsMoveTheFocusAndReachALevel() throws Exception {
        start(TestLevels.DEADLY, TestLevels.EASY);
        assertThat(focusedId()).isEqualTo("play");
        navigate(DOWN, RIGHT);
        assertThat(focusedId()).isEqualTo("packs");
        navigate(LEFT, ACCEPT, RIGHT);
        assertThat(focusedId()).isEqualTo("level-2");
        navigate(ACCEPT);

        assertThat(onFxThread(() -> attempt().level().name())).isEqualTo("Easy");
        assertThat(onFxThread(services.engine()::menu)).isEmpty();
        assertThat(onFxThread(services.engine().pane()::isFocused)).isTrue();
    }

    @Test
    void arrowsAndThePointerChangeSettingsByOneStep() throws Exception {
        start(TestLevels.EASY);
        click("settings");
        awaitId("mute");
        type(KeyCode.UP, KeyCode.UP, KeyCode.UP, KeyCode.UP, KeyCode.UP, KeyCode.UP, KeyCode.UP);
        type(KeyCode.LEFT, KeyCode.DOWN, KeyCode.DOWN, KeyCode.SPACE, KeyCode.DOWN, KeyCode.DOWN, KeyCode.RIGHT);
        click("reduced-motion");
        click("ghost");

        GameSettings settings = onFxThread(services.profile()::settings);
        assertThat(settings.effectsVolume()).isEqualTo(0.7);
        assertThat(settings.muted()).isTrue();
        assertThat(settings.speed()).isEqualTo(0.5);
        assertThat(settings.reducedMotion()).isTrue();
        assertThat(settings.ghost()).isEqualTo(GameSettings.GhostMode.PROOF);
        assertThat(focusedId()).isEqualTo("ghost");
    }

    @Test
    void aHeldKeyStaysHeldAcrossScreensAndPressesOnlyOnce() throws Exception {
        start(TestLevels.EASY);
        navigate(DOWN);
        press(KeyCode.ENTER);
        awaitId("level-1");
        interact(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));

        assertThat(navigator.currentLevel()).isEmpty();
    }

    @Test
    void pagesGoThroughAPacksLevelsThenOnThroughTheWorldsAndInstalledPacks() throws Exception {
        start(List.of(
                world("first", Collections.nCopies(11, TestLevels.EASY).toArray(String[]::new)),
                world("second", TestLevels.DEADLY)));
        new PackStore(home()).install(TestLevels.built(folder, "orchard", "1.2", TestLevels.ENDLESS));

        navigate(DOWN, ACCEPT, NEXT_PAGE);
        awaitId("level-11");
        navigate(NEXT_PAGE);
        awaitText("1. Deadly");
        type(KeyCode.PAGE_DOWN);
        awaitText("1. Endless");
        awaitText("kB · version 1.2");
        navigate(BACK);
        awaitId("play");
    }

    @Test
    void aDeviceWithNoKeysCallsOffAChangeOfKey() throws Exception {
        start(TestLevels.EASY);
        click("settings");
        click("change-keys");
        click("key-launch-1");
        navigate(BACK);
        type(KeyCode.X);

        awaitId("default-keys");
        assertThat(onFxThread(() -> services.profile().settings().keys()))
                .isEqualTo(JsonRecord.defaults(KeyBindings.class));
    }
}
