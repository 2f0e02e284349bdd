package waggle.game.menu;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.game.menu.catalog.CatalogBrowser;
import waggle.game.menu.catalog.CatalogScreen;
import waggle.game.menu.level.ExitAction;
import waggle.game.menu.level.GameCompleteScreen;
import waggle.game.menu.level.LevelController;
import waggle.game.menu.level.LevelNavigation;
import waggle.game.menu.level.PackCompleteScreen;
import waggle.game.menu.pack.LevelsScreen;
import waggle.game.menu.pack.PacksScreen;
import waggle.game.menu.screen.MainMenuScreen;
import waggle.game.menu.screen.MenuHost;
import waggle.game.menu.screen.MenuScreen;
import waggle.game.player.SettingsController;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.LoadException;
import waggle.game.player.library.MedalTally;
import waggle.game.player.library.PlayableLevel;
import waggle.game.player.library.PlayablePack;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.model.Replay;
import waggle.tooling.pack.store.PackStore;

/** Switches between the game's screens and levels. At most one level is open at a time. */
public final class ScreenNavigator {

    private final MenuHost menuHost;
    private final SettingsController settings;
    private final Supplier<PlayerProgress> progress;
    private final Consumer<String> notifier;
    private final BiFunction<PlayableLevel, LevelNavigation, LevelController> levelOpener;
    private final LevelLibrary library;
    private final BiConsumer<PlayableLevel, Replay> onFlight;
    private final EditorStarter editor;
    private final Runnable quit;
    private final FileOpener fileOpener;
    private @Nullable MainMenuScreen mainMenu;

    /** This is created on first use, so that playing loads none of the network code. */
    private @Nullable CatalogBrowser catalogs;

    private @Nullable LevelController currentLevel;
    private @Nullable PlayablePack currentPack;

    /** The pack last opened from a file or a folder, which keeps a tab on the Levels screen. */
    private @Nullable PlayablePack guestPack;

    /** The level that was opened last. If it came from a file of its own, the library does not know it. */
    private @Nullable PlayableLevel lastLevel;

    /** Shows the menu from which the player opened the Levels screen. */
    private Runnable levelsParent = this::showMainMenu;

    /** {@code onFlight} receives each of the player's flights as it ends. */
    public ScreenNavigator(
            MenuHost menuHost,
            SettingsController settings,
            Supplier<PlayerProgress> progress,
            Consumer<String> notifier,
            LevelLibrary library,
            BiFunction<PlayableLevel, LevelNavigation, LevelController> levelOpener,
            BiConsumer<PlayableLevel, Replay> onFlight,
            EditorStarter editor,
            Runnable quit) {
        this.menuHost = menuHost;
        this.settings = settings;
        this.progress = progress;
        this.notifier = notifier;
        this.levelOpener = levelOpener;
        this.library = library;
        this.onFlight = onFlight;
        this.editor = editor;
        this.quit = quit;
        fileOpener = new FileOpener(menuHost, notifier, library, this);
        menuHost.setPasteHandler(fileOpener.challenges()::paste);
    }

    /** Starts painting the main menu's images at their default size, before the window opens. */
    public static void preloadImages() {
        MainMenuScreen.preloadImages();
    }

    /** Opens files from outside the game. */
    public FileOpener fileOpener() {
        return fileOpener;
    }

    /** The level in play, if there is one. */
    public Optional<LevelController> currentLevel() {
        return Optional.ofNullable(currentLevel);
    }

    /** Closes the level in play, if there is one. */
    public void closeLevel() {
        LevelController closing = currentLevel;
        currentLevel = null;
        currentPack = null;
        if (closing != null) {
            closing.close();
        }
    }

    void show(MenuScreen screen) {
        closeLevel();
        menuHost.playMusic(screen.theme());
        screen.show();
    }

    public void showMainMenu() {
        if (mainMenu == null) {
            var actions = new MainMenuScreen.MainMenuActions(
                    this::continuePlaying,
                    this::showCampaign,
                    this::showPacks,
                    editor::design,
                    this::playClassic,
                    this::playDaily,
                    fileOpener.challenges()::showChoices,
                    quit);
            mainMenu = new MainMenuScreen(menuHost, settings, progress, actions);
        }
        levelsParent = this::showMainMenu;
        show(mainMenu);
    }

    void showPacks() {
        var actions = new PacksScreen.PackListActions(
                this::openPack,
                fileOpener::install,
                id -> cancelDownloads(id, Instant.now()),
                this::showCatalogs,
                this::showMainMenu);
        levelsParent = this::showPacks;
        show(new PacksScreen(menuHost, notifier, progress, library, actions));
    }

    /** Stops the downloads of a pack that began before the player {@code asked} to install or remove it. */
    void cancelDownloads(String id, Instant asked) {
        if (catalogs != null) {
            catalogs.cancelEarlier(id, asked);
        }
    }

    private void showCatalogs() {
        if (catalogs == null) {
            catalogs = new CatalogBrowser(library.home(), notifier);
        }
        new CatalogScreen(menuHost, catalogs, this::openPack, this::showPacks).refreshAndShow();
    }

    /** The first of the campaign's packs that has a level left to clear. */
    private Optional<PlayablePack> firstUnfinishedPack() {
        return library.campaign().stream()
                .filter(each -> each.firstUncleared(progress.get()).isPresent())
                .findFirst();
    }

    private void showCampaign() {
        showLevels(firstUnfinishedPack().orElse(library.campaign().get(0)));
    }

    /** Plays the first uncleared level of the pack that was played last, or else of the campaign. */
    private void continuePlaying() {
        progress.get().levels().stream()
                .findFirst()
                .flatMap(last -> library.findPack(last.pack()))
                .filter(last -> last.firstUncleared(progress.get()).isPresent())
                .or(this::firstUnfinishedPack)
                .ifPresentOrElse(
                        next -> play(next, next.firstUncleared(progress.get()).orElseThrow()), this::showCampaign);
    }

    /** Shows a pack that was opened from a file or a folder. */
    void showGuest(PlayablePack pack) {
        guestPack = pack;
        showLevels(pack);
    }

    private void showLevels(PlayablePack pack) {
        showLevels(pack, pack.firstUncleared(progress.get()).orElse(0));
    }

    private void showLevels(PlayablePack pack, int selected) {
        var actions = new LevelsScreen.LevelSelectActions(
                index -> play(pack, index), this::showLevels, this::openPack, levelsParent);
        var selection = new LevelsScreen.LevelSelection(pack, selected, guestPack);
        show(new LevelsScreen(menuHost, notifier, progress, library, selection, actions));
        currentPack = pack;
    }

    void openPack(PackStore.Installed installed) {
        try {
            showLevels(library.open(installed));
        } catch (LoadException e) {
            notifier.accept(e.getMessage());
        }
    }

    public void play(PlayablePack pack, int index) {
        try {
            // Medals are never lost, so a pack becomes complete only once, and nothing about that needs to be saved.
            boolean couldComplete = pack.size() > 1 && !tally(pack).isComplete();
            BooleanSupplier justCompleted = () -> couldComplete && tally(pack).isComplete();
            var exit = new ExitAction("Levels", () -> {
                if (justCompleted.getAsBoolean()) {
                    celebrate(pack, () -> showLevels(pack, index));
                } else {
                    showLevels(pack, index);
                }
            });
            var celebrate = new ExitAction("Celebrate!", exit.action());
            openLevel(
                            pack.load(index),
                            exit,
                            () -> justCompleted.getAsBoolean() ? Optional.of(celebrate) : nextAction(pack, index))
                    .restart();
            currentPack = pack;
        } catch (LoadException e) {
            notifier.accept(e.getMessage());
        }
    }

    private Optional<ExitAction> nextAction(PlayablePack pack, int index) {
        if (index + 1 < pack.unlockedCount(progress.get())) {
            return Optional.of(new ExitAction("Next level", () -> play(pack, index + 1)));
        }
        List<PlayablePack> packs = library.campaign();
        int nextIndex = packs.indexOf(pack) + 1;
        return index + 1 == pack.size() && nextIndex > 0 && nextIndex < packs.size()
                ? Optional.of(new ExitAction("Next world", () -> showLevels(packs.get(nextIndex))))
                : Optional.empty();
    }

    private MedalTally tally(PlayablePack pack) {
        return pack.summary().tally(progress.get());
    }

    /** After the campaign's last unfinished world, every way of leaving the screen leads to the finale. */
    private void celebrate(PlayablePack pack, Runnable showItsLevels) {
        boolean isWorld = library.campaign().contains(pack);
        PlayablePack nextWorld = firstUnfinishedPack().orElse(null);
        PackCompleteScreen.NextSteps next;
        if (!isWorld) {
            next = new PackCompleteScreen.NextSteps(null, new ExitAction("Levels", showItsLevels), showItsLevels);
        } else if (nextWorld == null) {
            next = new PackCompleteScreen.NextSteps(
                    null, new ExitAction("Continue", this::showFinale), this::showFinale);
        } else {
            next = new PackCompleteScreen.NextSteps(
                    nextWorld, new ExitAction("Next world", () -> showLevels(nextWorld)), showItsLevels);
        }
        show(new PackCompleteScreen(menuHost, pack, isWorld, tally(pack), next));
    }

    private void showFinale() {
        var actions = new GameCompleteScreen.FinaleActions(
                this::showCampaign, this::playDaily, this::showPacks, this::showMainMenu);
        show(new GameCompleteScreen(menuHost, library.campaign(), progress.get(), actions));
    }

    private void playClassic() {
        openLevel(PlayableLevel.randomClassic()).restart();
    }

    private void playDaily() {
        openLevel(PlayableLevel.daily(LocalDate.now(ZoneId.systemDefault()))).restart();
    }

    /** Opens a level that was not chosen on the Levels screen. */
    public LevelController openLevel(PlayableLevel playableLevel) {
        Optional<ExitAction> next = playableLevel.seed() == null
                ? Optional.empty()
                : Optional.of(new ExitAction("New board", this::playClassic));
        return openLevel(playableLevel, new ExitAction("Menu", this::showMainMenu), () -> next);
    }

    private LevelController openLevel(
            PlayableLevel playableLevel, ExitAction exit, Supplier<Optional<ExitAction>> next) {
        closeLevel();
        lastLevel = playableLevel;
        currentLevel = levelOpener.apply(
                playableLevel,
                new LevelNavigation(
                        exit,
                        next,
                        flight -> onFlight.accept(playableLevel, flight),
                        () -> remix(playableLevel),
                        false));
        return currentLevel;
    }

    /** Returns a search for the level that a flight was recorded on. The search may run on any thread. */
    Supplier<Optional<PlayableLevel>> levelSearch(Replay flight) {
        Optional<PlayableLevel> last = Optional.ofNullable(lastLevel);
        Optional<PlayablePack> guest = Optional.ofNullable(guestPack);
        return () -> last.filter(level -> LevelFingerprint.of(level.level()).equalsIgnoreCase(flight.fingerprint()))
                .or(() -> guest.flatMap(pack -> pack.findLevel(flight)))
                .or(() -> library.findLevel(flight));
    }

    private void remix(PlayableLevel playableLevel) {
        Optional<PlayablePack> pack = Optional.ofNullable(currentPack)
                .or(() ->
                        Optional.ofNullable(playableLevel.progressKey()).flatMap(key -> library.findPack(key.pack())));
        editor.remix(playableLevel, pack.map(PlayablePack::info).orElse(null));
    }

    /** Shows a reloaded pack folder, if the player is in it. A level that fails to load keeps its old version. */
    public void reload(PlayablePack reloaded) {
        guestPack = reloaded;
        if (currentPack == null
                || !currentPack.pack().location().equals(reloaded.pack().location())) {
            return;
        }
        PlayableLevel.ProgressKey progressKey =
                currentLevel == null ? null : currentLevel.playableLevel().progressKey();
        int index = progressKey == null ? -1 : reloaded.indexOf(progressKey.level());
        if (index < 0) {
            showLevels(reloaded);
        } else {
            play(reloaded, index);
        }
    }
}
