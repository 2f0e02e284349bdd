package waggle.game.screen;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.game.library.LevelLibrary;
import waggle.game.library.LoadException;
import waggle.game.library.PlayableLevel;
import waggle.game.library.PlayablePack;
import waggle.game.profile.PlayerProgress;
import waggle.game.settings.SettingsController;
import waggle.levels.model.Replay;
import waggle.levels.pack.PackStore;

/** The ways between the game's screens and levels. At most one level is open at a time. */
public final class ScreenNavigator {

    private final MenuHost menuHost;
    private final SettingsController settings;
    private final Supplier<PlayerProgress> progress;
    private final Consumer<String> notifier;
    private final BiFunction<PlayableLevel, LevelNavigation, LevelController> levelOpener;
    private final LevelLibrary library;
    private final BiConsumer<PlayableLevel, Replay> onFlight;
    private final Runnable quit;
    private final FileOpener fileOpener;
    private @Nullable MainMenuScreen mainMenu;
    private @Nullable LevelController currentLevel;
    private @Nullable PlayablePack world;

    /** {@code onFlight} hears each of the player's flights as it ends. */
    public ScreenNavigator(
            MenuHost menuHost,
            SettingsController settings,
            Supplier<PlayerProgress> progress,
            Consumer<String> notifier,
            LevelLibrary library,
            BiFunction<PlayableLevel, LevelNavigation, LevelController> levelOpener,
            BiConsumer<PlayableLevel, Replay> onFlight,
            Runnable quit) {
        this.menuHost = menuHost;
        this.settings = settings;
        this.progress = progress;
        this.notifier = notifier;
        this.levelOpener = levelOpener;
        this.library = library;
        this.onFlight = onFlight;
        this.quit = quit;
        fileOpener = new FileOpener(menuHost, notifier, library, this);
    }

    /** Starts on the first screen's pictures, at their usual size, while the window is still on its way. */
    public static void preloadImages() {
        MainMenuScreen.preloadImages();
    }

    /** What deals with files from outside the game. */
    public FileOpener fileOpener() {
        return fileOpener;
    }

    /** The level in play, if there is one. */
    public Optional<LevelController> currentLevel() {
        return Optional.ofNullable(currentLevel);
    }

    /** Closes the level in play, if there is one. */
    public void closeLevel() {
        if (currentLevel != null) {
            currentLevel.close();
            currentLevel = null;
        }
        world = null;
    }

    void show(MenuScreen screen) {
        closeLevel();
        menuHost.playMenuMusic();
        screen.show();
    }

    public void showMainMenu() {
        if (mainMenu == null) {
            var actions = new MainMenuScreen.MainMenuActions(
                    this::continuePlaying,
                    this::showCampaign,
                    this::showPacks,
                    this::playClassic,
                    this::playDaily,
                    fileOpener::chooseFlight,
                    quit);
            mainMenu = new MainMenuScreen(menuHost, settings, progress, actions);
        }
        show(mainMenu);
    }

    void showPacks() {
        var actions = new PacksScreen.PackListActions(this::openPack, fileOpener::install, this::showMainMenu);
        show(new PacksScreen(menuHost, notifier, library, actions));
    }

    /** The first of the campaign's worlds that has a level left to clear. */
    private Optional<PlayablePack> unfinished() {
        return library.campaign().stream()
                .filter(each -> each.firstUncleared(progress.get()).isPresent())
                .findFirst();
    }

    private void showCampaign() {
        showLevels(unfinished().orElse(library.campaign().get(0)));
    }

    /** Plays the first level that is not cleared yet: of the pack last played, or else of the campaign. */
    private void continuePlaying() {
        progress.get().levels().stream()
                .findFirst()
                .flatMap(last -> library.findPack(last.pack()))
                .filter(last -> last.firstUncleared(progress.get()).isPresent())
                .or(this::unfinished)
                .ifPresentOrElse(
                        next -> play(next, next.firstUncleared(progress.get()).orElseThrow()), this::showCampaign);
    }

    public void showLevels(PlayablePack of) {
        showLevels(of, of.firstUncleared(progress.get()).orElse(0));
    }

    private void showLevels(PlayablePack of, int selected) {
        var actions = new LevelsScreen.LevelSelectActions(index -> play(of, index), this::showLevels, () -> leave(of));
        show(new LevelsScreen(menuHost, notifier, progress, library.campaign(), of, selected, actions));
        world = of;
    }

    void openPack(PackStore.Installed pack) {
        try {
            showLevels(library.open(pack));
        } catch (LoadException e) {
            notifier.accept(e.getMessage());
        }
    }

    /** Goes back from a level select. */
    private void leave(PlayablePack left) {
        if (library.campaign().contains(left) || left.isSourceFolder()) {
            showMainMenu();
        } else {
            showPacks();
        }
    }

    public void play(PlayablePack of, int index) {
        try {
            openLevel(of.load(index), new ExitAction("Levels", () -> showLevels(of, index)), () -> after(of, index))
                    .restart();
            world = of;
        } catch (LoadException e) {
            notifier.accept(e.getMessage());
        }
    }

    private Optional<ExitAction> after(PlayablePack of, int index) {
        if (index + 1 < of.unlockedCount(progress.get())) {
            return Optional.of(new ExitAction("Next level", () -> play(of, index + 1)));
        }
        List<PlayablePack> worlds = library.campaign();
        int next = worlds.indexOf(of) + 1;
        return index + 1 == of.size() && next > 0 && next < worlds.size()
                ? Optional.of(new ExitAction("Next world", () -> showLevels(worlds.get(next))))
                : Optional.empty();
    }

    private void playClassic() {
        openLevel(PlayableLevel.randomClassic()).restart();
    }

    private void playDaily() {
        openLevel(PlayableLevel.daily(LocalDate.now(ZoneId.systemDefault()))).restart();
    }

    /** Opens a level that is outside any level select. */
    public LevelController openLevel(PlayableLevel playable) {
        Optional<ExitAction> onward = playable.seed() == null
                ? Optional.empty()
                : Optional.of(new ExitAction("New board", this::playClassic));
        return openLevel(playable, new ExitAction("Menu", this::showMainMenu), () -> onward);
    }

    private LevelController openLevel(PlayableLevel playable, ExitAction out, Supplier<Optional<ExitAction>> onward) {
        closeLevel();
        currentLevel = levelOpener.apply(
                playable, new LevelNavigation(out, onward, flight -> onFlight.accept(playable, flight), false));
        return currentLevel;
    }

    /** Shows a pack folder as it now is, if the player is in it. A level that is broken for now plays on as it was. */
    public void reload(PlayablePack fresh) {
        if (world == null || !world.pack().location().equals(fresh.pack().location())) {
            return;
        }
        PlayableLevel.ProgressKey slot =
                currentLevel == null ? null : currentLevel.playable().progressKey();
        int index = slot == null ? -1 : fresh.indexOf(slot.level());
        if (index < 0) {
            showLevels(fresh);
        } else {
            play(fresh, index);
        }
    }
}
