package waggle.web.player.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.model.Theme;
import waggle.web.data.WebLevel;
import waggle.web.data.WebPack;
import waggle.web.data.WebSite;

/** A site of two packs whose levels share their paths, with a storage that a test can fill up. */
final class PageFixture implements TextStore {
    /** A flight to the right takes the star, and one to the left does not. */
    static final Level LEVEL = LevelReader.parse("""
            {"width": 3000, "height": 600, "hive": {"x": 1500, "y": 300}, "goal": {"score": 1},
             "objects": [{"type": "star", "x": 1650, "y": 300}]}
            """, "level.json").orThrow();

    static final String FINGERPRINT = LevelFingerprint.of(LEVEL);
    static final WebPack FIRST = pack("first", LevelFingerprint.of(LEVEL.with("width", 3001.0)));
    static final WebPack SECOND = pack("second", FINGERPRINT);
    static final WebSite SITE = new WebSite("Site", List.of(FIRST, SECOND), Map.of());

    final Map<String, String> texts = new HashMap<>();
    final List<String> notices = new ArrayList<>();
    boolean full;

    private static WebPack pack(String id, String fingerprint) {
        List<WebLevel> levels = IntStream.range(0, 6)
                .mapToObj(i -> new WebLevel("levels/" + i + ".json", "Level", fingerprint, Theme.MEADOW, "", ""))
                .toList();
        return new WebPack(id, id, "", "", false, "", levels);
    }

    static String code(double angle) {
        return FlightCode.of(Replay.of(Launch.of(0, angle, 0), List.of()), FINGERPRINT);
    }

    /** The profile that a newly opened page would have. */
    WebProfile openProfile() {
        return new WebProfile(this, notices::add);
    }

    static LevelSession session(WebProfile profile, int index) {
        return new LevelSession(new SiteLevel(SECOND, index), LEVEL, profile, (x, y) -> OptionalDouble.empty());
    }

    /** Launches gently to the right for 1 and to the left for -1, and flies to the end. */
    static EndedFlight fly(LevelSession session, int direction) {
        session.restart();
        session.attempt().aim().drag(20 * direction, 0);
        session.attempt().launch();
        return finish(session, 1.0 / 60);
    }

    static EndedFlight finish(LevelSession session, double frameSeconds) {
        while (session.report() == null) {
            session.advance(frameSeconds);
        }
        return session.report();
    }

    @Override
    public String get(String key) {
        return texts.get(key);
    }

    @Override
    public boolean put(String key, String text) {
        if (!full) {
            texts.put(key, text);
        }
        return !full;
    }
}
