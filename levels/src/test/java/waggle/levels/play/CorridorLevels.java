package waggle.levels.play;

import java.util.OptionalDouble;
import waggle.levels.SampleLevels;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.rule.LevelCompiler;

/** Long levels with chains and no friction, where the bee flies to the right from (80, 300) at 300 to 600 px/s. */
public final class CorridorLevels {
    /** A timer of 2 s, and then its gate. */
    public static final String TIMED_GATE = """
            {'type': 'switch', 'id': 'key', 'x': 250, 'y': 300, 'signal': 'a', 'mode': 'timer', 'seconds': 2},
            {'type': 'wall', 'id': 'gate', 'points': [[500, 200], [500, 400]], 'when': '!a'}""";

    /** Three poppies and a daisy. */
    public static final String CHAIN = """
            {'type': 'flower', 'x': 300, 'y': 300, 'species': 'poppy'},
            {'type': 'flower', 'x': 600, 'y': 300, 'species': 'poppy'},
            {'type': 'flower', 'x': 900, 'y': 300, 'species': 'poppy'},
            {'type': 'flower', 'x': 1200, 'y': 300, 'species': 'daisy'}""";

    /** A wall that breaks from half power on. */
    public static final String BRITTLE_WALL =
            "{'type': 'wall', 'id': 'wall', 'points': [[500, 200], [500, 400]], 'breaksAt': 450}";

    private CorridorLevels() {}

    public static CompiledLevel with(String objects) {
        return LevelCompiler.compile(SampleLevels.parse("""
                {'format': 2, 'width': 9000, 'height': 600, 'hive': {'x': 80, 'y': 300}, 'chain': 5,
                 'physics': {'launchMin': 300, 'launchMax': 600, 'friction': 0, 'timeLimit': 600},
                 'objects': [%s]}""".formatted(objects)).orThrow());
    }

    /** An attempt whose player never steers. */
    public static Attempt attempt(String objects) {
        return new Attempt(with(objects), (x, y) -> OptionalDouble.empty());
    }
}
