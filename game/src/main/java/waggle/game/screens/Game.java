package waggle.game.screens;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.game.library.Library;
import waggle.game.library.Playable;
import waggle.game.library.Refusal;
import waggle.game.library.World;
import waggle.game.saved.Progress;
import waggle.game.session.Services;
import waggle.levels.model.Replay;
import waggle.levels.model.Theme;
import waggle.levels.pack.PackStore;

/** The ways between the game's screens and levels. At most one level is open at a time. */
public final class Game {

    private final Services services;
    private final Library library;
    private final BiConsumer<Playable, Replay> onFlight;
    private final Runnable quit;
    private final Visitors visitors;
    private @Nullable WelcomeScreen welcome;
    private @Nullable Round round;
    private @Nullable World world;

    /** {@code onFlight} hears each of the player's flights as it ends. */
    public Game(Services services, Library library, BiConsumer<Playable, Replay> onFlight, Runnable quit) {
        this.services = services;
        this.library = library;
        this.onFlight = onFlight;
        this.quit = quit;
        visitors = new Visitors(services, this);
    }

    /** Starts on the first screen's pictures, at their usual size, while the window is still on its way. */
    public static void paintAhead() {
        WelcomeScreen.paintAhead();
    }

    Library library() {
        return library;
    }

    /** What deals with files from outside the game. */
    public Visitors visitors() {
        return visitors;
    }

    /** The level in play, if there is one. */
    public Optional<Round> round() {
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

    void show(Screen screen) {
        closeRound();
        services.sounds().playMusic(Theme.MEADOW);
        screen.show();
    }

    public void welcome() {
        if (welcome == null) {
            welcome = new WelcomeScreen(services, this);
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
    private Optional<World> unfinished() {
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

    public void levels(World of) {
        levels(of, of.firstUncleared(progress()).orElse(0));
    }

    private void levels(World of, int selected) {
        show(new LevelsScreen(services, this, of, selected));
        world = of;
    }

    void open(PackStore.Installed pack) {
        try {
            levels(library.open(pack));
        } catch (Refusal e) {
            services.notice(e.getMessage());
        }
    }

    /** Goes back from a level select. */
    void leave(World left) {
        if (library.campaign().contains(left) || left.isDraft()) {
            welcome();
        } else {
            packs();
        }
    }

    public void play(World of, int index) {
        try {
            enter(of.load(index), new Way("Levels", () -> levels(of, index)), () -> after(of, index))
                    .restartAsked();
            world = of;
        } catch (Refusal e) {
            services.notice(e.getMessage());
        }
    }

    private Optional<Way> after(World of, int index) {
        if (index + 1 < of.openLevels(progress())) {
            return Optional.of(new Way("Next level", () -> play(of, index + 1)));
        }
        List<World> worlds = library.campaign();
        int next = worlds.indexOf(of) + 1;
        return index + 1 == of.size() && next > 0 && next < worlds.size()
                ? Optional.of(new Way("Next world", () -> levels(worlds.get(next))))
                : Optional.empty();
    }

    void classic() {
        enter(Playable.randomClassic()).restartAsked();
    }

    void daily() {
        enter(Playable.daily(LocalDate.now(ZoneId.systemDefault()))).restartAsked();
    }

    /** Opens a level that is outside any level select. */
    public Round enter(Playable playable) {
        Optional<Way> onward =
                playable.seed() == null ? Optional.empty() : Optional.of(new Way("New board", this::classic));
        return enter(playable, new Way("Menu", this::welcome), () -> onward);
    }

    private Round enter(Playable playable, Way out, Supplier<Optional<Way>> onward) {
        closeRound();
        round = new Round(
                services, playable, new Round.Ways(out, onward, flight -> onFlight.accept(playable, flight), false));
        return round;
    }

    /** Shows a pack folder as it now is, if the player is in it. A level that is broken for now plays on as it was. */
    public void reload(World fresh) {
        if (world == null || !world.pack().location().equals(fresh.pack().location())) {
            return;
        }
        Playable.Slot slot = round == null ? null : round.playable().slot();
        int index = slot == null ? -1 : fresh.indexOf(slot.level());
        if (index < 0) {
            levels(fresh);
        } else {
            play(fresh, index);
        }
    }

    private Progress progress() {
        return services.profile().progress();
    }
}
