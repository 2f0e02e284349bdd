package waggle.game.screen;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.game.library.LevelLibrary;
import waggle.game.library.LoadException;
import waggle.game.library.PlayableLevel;
import waggle.game.library.PlayablePack;
import waggle.game.profile.PlayerProgress;
import waggle.game.scene.GameServices;
import waggle.levels.model.Replay;
import waggle.levels.model.Theme;
import waggle.levels.pack.PackStore;

/** The ways between the game's screens and levels. At most one level is open at a time. */
public final class ScreenNavigator {

    private final GameServices services;
    private final LevelLibrary library;
    private final BiConsumer<PlayableLevel, Replay> onFlight;
    private final Runnable quit;
    private final FileOpener fileOpener;
    private @Nullable MainMenuScreen welcome;
    private @Nullable LevelController round;
    private @Nullable PlayablePack world;

    /** {@code onFlight} hears each of the player's flights as it ends. */
    public ScreenNavigator(
            GameServices services, LevelLibrary library, BiConsumer<PlayableLevel, Replay> onFlight, Runnable quit) {
        this.services = services;
        this.library = library;
        this.onFlight = onFlight;
        this.quit = quit;
        fileOpener = new FileOpener(services, this);
    }

    /** Starts on the first screen's pictures, at their usual size, while the window is still on its way. */
    public static void paintAhead() {
        MainMenuScreen.paintAhead();
    }

    LevelLibrary library() {
        return library;
    }

    /** What deals with files from outside the game. */
    public FileOpener fileOpener() {
        return fileOpener;
    }

    /** The level in play, if there is one. */
    public Optional<LevelController> round() {
        return Optional.ofNullable(round);
    }

    /** Closes the level in play, if there is one. */
    public void closeRound() {
        if (round != null) {
            round.close();
            round = null;
        }
        world = null;
    }

    void show(MenuScreen screen) {
        closeRound();
        services.sounds().playMusic(Theme.MEADOW);
        screen.show();
    }

    public void welcome() {
        if (welcome == null) {
            welcome = new MainMenuScreen(services, this);
        }
        show(welcome);
    }

    void quit() {
        quit.run();
    }

    void packs() {
        show(new PacksScreen(services, this));
    }

    /** The first of the campaign's worlds that has a level left to clear. */
    private Optional<PlayablePack> unfinished() {
        return library.campaign().stream()
                .filter(each -> each.firstUncleared(progress()).isPresent())
                .findFirst();
    }

    void campaign() {
        levels(unfinished().orElse(library.campaign().get(0)));
    }

    /** Plays the first level that is not cleared yet: of the pack last played, or else of the campaign. */
    void carryOn() {
        progress().levels().stream()
                .findFirst()
                .flatMap(last -> library.withId(last.pack()))
                .filter(last -> last.firstUncleared(progress()).isPresent())
                .or(this::unfinished)
                .ifPresentOrElse(
                        next -> play(next, next.firstUncleared(progress()).orElseThrow()), this::campaign);
    }

    public void levels(PlayablePack of) {
        levels(of, of.firstUncleared(progress()).orElse(0));
    }

    private void levels(PlayablePack of, int selected) {
        show(new LevelsScreen(services, this, of, selected));
        world = of;
    }

    void open(PackStore.Installed pack) {
        try {
            levels(library.open(pack));
        } catch (LoadException e) {
            services.notice(e.getMessage());
        }
    }

    /** Goes back from a level select. */
    void leave(PlayablePack left) {
        if (library.campaign().contains(left) || left.isDraft()) {
            welcome();
        } else {
            packs();
        }
    }

    public void play(PlayablePack of, int index) {
        try {
            enter(of.load(index), new ExitAction("Levels", () -> levels(of, index)), () -> after(of, index))
                    .restartAsked();
            world = of;
        } catch (LoadException e) {
            services.notice(e.getMessage());
        }
    }

    private Optional<ExitAction> after(PlayablePack of, int index) {
        if (index + 1 < of.openLevels(progress())) {
            return Optional.of(new ExitAction("Next level", () -> play(of, index + 1)));
        }
        List<PlayablePack> worlds = library.campaign();
        int next = worlds.indexOf(of) + 1;
        return index + 1 == of.size() && next > 0 && next < worlds.size()
                ? Optional.of(new ExitAction("Next world", () -> levels(worlds.get(next))))
                : Optional.empty();
    }

    void classic() {
        enter(PlayableLevel.randomClassic()).restartAsked();
    }

    void daily() {
        enter(PlayableLevel.daily(LocalDate.now(ZoneId.systemDefault()))).restartAsked();
    }

    /** Opens a level that is outside any level select. */
    public LevelController enter(PlayableLevel playable) {
        Optional<ExitAction> onward =
                playable.seed() == null ? Optional.empty() : Optional.of(new ExitAction("New board", this::classic));
        return enter(playable, new ExitAction("Menu", this::welcome), () -> onward);
    }

    private LevelController enter(PlayableLevel playable, ExitAction out, Supplier<Optional<ExitAction>> onward) {
        closeRound();
        round = new LevelController(
                services,
                playable,
                new LevelController.Ways(out, onward, flight -> onFlight.accept(playable, flight), false));
        return round;
    }

    /** Shows a pack folder as it now is, if the player is in it. A level that is broken for now plays on as it was. */
    public void reload(PlayablePack fresh) {
        if (world == null || !world.pack().location().equals(fresh.pack().location())) {
            return;
        }
        PlayableLevel.Slot slot = round == null ? null : round.playable().slot();
        int index = slot == null ? -1 : fresh.indexOf(slot.level());
        if (index < 0) {
            levels(fresh);
        } else {
            play(fresh, index);
        }
    }

    private PlayerProgress progress() {
        return services.profile().progress();
    }
}
