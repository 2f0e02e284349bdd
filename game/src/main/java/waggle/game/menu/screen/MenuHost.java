package waggle.game.menu.screen;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import waggle.game.art.board.MenuImages;
import waggle.game.audio.AudioPlayer;
import waggle.game.audio.MenuSounds;
import waggle.game.player.SettingsController;
import waggle.game.ui.ArtView;
import waggle.game.ui.ControlPrompts;
import waggle.game.ui.MenuScene;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.game.ui.fxgl.FxglPane;
import waggle.levels.model.Theme;
import waggle.levels.play.Display;
import waggle.levels.play.sound.Sound;

/** Shows menus in the game's pane, with their shared background, sounds and prompts. */
public final class MenuHost {

    private final FxglEngine engine;
    private final AudioPlayer audio;
    private final SettingsController settings;
    /** All menus share this image, so that it is painted once. */
    private final Node backgroundImage;

    private Runnable pasteHandler = () -> {};

    public MenuHost(FxglEngine engine, AudioPlayer audio, SettingsController settings) {
        this.engine = engine;
        this.audio = audio;
        this.settings = settings;
        backgroundImage = new ArtView(engine.pane().display(), MenuImages::backdrop);
    }

    FxglPane pane() {
        return engine.pane();
    }

    public ObservableValue<Display> display() {
        return engine.pane().display();
    }

    /** The owner for file dialogs. */
    public Window window() {
        return engine.pane().getScene().getWindow();
    }

    void show(MenuScene menu) {
        engine.showMenu(menu);
        menu.open();
    }

    public int screenChanges() {
        return engine.screenChanges();
    }

    public boolean isShowing(MenuScene menu) {
        return engine.menu().filter(menu::equals).isPresent();
    }

    public ControlPrompts prompts() {
        return new ControlPrompts(settings.bindings(), engine.gamepad().family());
    }

    /** Darkens the open level, or shows the background image if there is none. */
    public void addBackground(ScaledLayer layer) {
        if (engine.gameScene().getGameWorld().getEntities().isEmpty()) {
            layer.getChildren().add(backgroundImage);
        } else {
            layer.getChildren().add(UiTheme.styled(new Region(), "shade"));
        }
    }

    public void playMusic(Theme theme) {
        audio.playMusic(theme);
    }

    public void play(Sound sound) {
        audio.play(sound);
    }

    public boolean prefersReducedMotion() {
        return settings.current().reducedMotion();
    }

    void playClick(boolean pressed) {
        audio.play(pressed ? MenuSounds.CONFIRM : MenuSounds.MOVE);
    }

    /** Sets what the paste shortcut does in every menu, outside a text field. */
    public void setPasteHandler(Runnable handler) {
        pasteHandler = handler;
    }

    void paste() {
        pasteHandler.run();
    }

    void toggleMute() {
        settings.toggleMute();
    }
}
