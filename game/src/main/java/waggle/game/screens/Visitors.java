package waggle.game.screens;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import waggle.game.library.Playable;
import waggle.game.library.Refusal;
import waggle.game.library.World;
import waggle.game.session.Services;
import waggle.game.ui.Glyph;
import waggle.game.ui.Painter;
import waggle.levels.json.Parsed;
import waggle.levels.json.RecordReader;
import waggle.levels.model.Replay;
import waggle.levels.pack.BuiltPack;
import waggle.levels.pack.Pack;
import waggle.levels.pack.PackException;
import waggle.levels.pack.PackInfo;
import waggle.levels.pack.PackStore;
import waggle.levels.storage.FileErrors;
import waggle.tooling.cli.Terminal;

/** Takes in files from outside the game, chosen or dropped: packs to install, flights to watch, levels to play. */
public final class Visitors {
    private final Services services;
    private final Game game;

    Visitors(Services services, Game game) {
        this.services = services;
        this.game = game;
    }

    /** Does with a file whatever suits its kind. */
    public void receive(Path file) {
        if (Pack.isPack(file)) {
            install(file);
            return;
        }
        try {
            Parsed<Replay> flight = RecordReader.read(file, Replay.class);
            if (flight.value().isPresent()) {
                offer(flight.orThrow());
            } else {
                game.enter(Playable.ofFile(file)).restartAsked();
            }
        } catch (Refusal e) {
            services.notice(e.getMessage());
        }
    }

    void chooseFlight() {
        try {
            Optional<Path> file = Choosers.flightToOpen(services);
            if (file.isPresent()) {
                offer(Refusal.unless(RecordReader.read(file.get(), Replay.class)));
            }
        } catch (Refusal e) {
            services.notice(e.getMessage());
        }
    }

    private void offer(Replay flight) {
        Painter.paint(
                () -> game.library().find(flight),
                found -> found.ifPresentOrElse(
                        playable -> offer(flight, playable),
                        () -> services.notice("None of your levels is the one that this flight was recorded on."
                                + " Install its pack first.")));
    }

    private void offer(Replay flight, Playable playable) {
        playable.doubtAbout(flight).ifPresent(doubt -> services.notice("Note: " + doubt + "."));
        game.show(new Question(
                services,
                playable.level().name(),
                flight.score() == null
                        ? "A recorded flight."
                        : "A flight of " + flight.score() + " points. Can you beat it?",
                new Question.Answer(
                        Glyph.EYE, "Watch", () -> game.enter(playable).watch(flight)),
                new Question.Answer(
                        Glyph.FLAG, "Race it", () -> game.enter(playable).race(flight)),
                new Question.Answer(Glyph.LEFT, "Back", game::welcome)));
    }

    /** Shows a built pack that was opened as a file, first asking whether to install it unless that is done already. */
    public void offer(World world) {
        if (!(world.pack() instanceof BuiltPack built)
                || game.library().installed().packs().stream()
                        .anyMatch(pack -> pack.fingerprint().equals(built.fingerprint()))) {
            game.levels(world);
            return;
        }
        PackInfo info = world.info();
        String facts = Terminal.count(world.size(), "level") + (info.author().isBlank() ? "" : " by " + info.author());
        game.show(new Question(
                services,
                info.title() + " " + info.version(),
                facts + ". Install it, and it will be under Packs from now on.\n" + info.description(),
                new Question.Answer(Glyph.SAVE, "Install", () -> install(built.location())),
                new Question.Answer(Glyph.PLAY, "Just play", () -> game.levels(world))));
    }

    /** Verifies and installs a pack in the background, and then shows its levels. */
    void install(Path file) {
        game.packs();
        Painter.paint(() -> installed(file), Runnable::run);
    }

    private Runnable installed(Path file) {
        try {
            PackStore.Installed pack = game.library().install(file);
            return () -> {
                services.notice(
                        "Installed " + pack.info().title() + " " + pack.info().version() + ".");
                if (game.round().isEmpty()) {
                    game.open(pack);
                }
            };
        } catch (IOException e) {
            String cause = e instanceof PackException ? e.getMessage() : FileErrors.cause(e);
            return () -> services.notice("Not installed. " + cause);
        }
    }
}
