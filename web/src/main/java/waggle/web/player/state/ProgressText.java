package waggle.web.player.state;

import java.util.Objects;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.BestScore;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightCodeException;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.web.data.DataReader;
import waggle.web.data.DataWriter;

/**
 * The player's progress as text, for the browser's storage and for a file. Players keep such text, so version 1 must
 * always stay readable. A best flight is kept as its flight code.
 */
final class ProgressText {
    private static final String NAME = "waggle-web-progress";
    private static final int VERSION = 1;

    private ProgressText() {}

    static String write(PlayerProgress progress) {
        return new DataWriter()
                        .string(NAME)
                        .integer(VERSION)
                        .list(progress.levels(), ProgressText::write)
                        .text() + "end\n";
    }

    private static void write(BestResult best, DataWriter out) {
        out.string(best.pack())
                .string(best.level())
                .integer(best.score())
                .string(best.medal().name());
        Replay flight = best.flight();
        out.flag(flight != null);
        if (flight != null) {
            out.string(FlightCode.of(flight, flight.fingerprint()));
            out.integer(Objects.requireNonNullElse(flight.score(), best.score()));
        }
        out.list(
                best.versions(),
                (version, each) -> each.string(version.fingerprint())
                        .integer(version.score())
                        .flag(version.cleared()));
    }

    /** @throws IllegalArgumentException with a message for the player, if the text cannot be read */
    static PlayerProgress read(String text) {
        if (!text.startsWith(NAME + " ")) {
            throw new IllegalArgumentException("It does not hold progress from Waggle's web player.");
        }
        try {
            var in = new DataReader(text.substring(NAME.length() + 1));
            if (in.integer() == VERSION) {
                return new PlayerProgress(in.list(ProgressText::readBest), JsonExtras.NONE);
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("It is damaged or cut short.", e);
        }
        throw new IllegalArgumentException("It was saved by a newer version of Waggle.");
    }

    private static BestResult readBest(DataReader in) {
        return new BestResult(
                in.string(),
                in.string(),
                in.integer(),
                Medal.valueOf(in.string()),
                in.flag() ? readFlight(in) : null,
                in.list(each -> new BestScore(each.string(), each.integer(), each.flag(), JsonExtras.NONE)),
                JsonExtras.NONE);
    }

    private static Replay readFlight(DataReader in) {
        try {
            Replay flight = FlightCode.read(in.string());
            return new Replay(flight.launch(), flight.steer(), flight.fingerprint(), in.integer(), JsonExtras.NONE);
        } catch (FlightCodeException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
