package waggle.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Glob;
import waggle.levels.model.Bounds;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Flower;
import waggle.levels.model.Goal;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Medal;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Replay;
import waggle.levels.model.Sprite;
import waggle.levels.model.SteeringChange;
import waggle.levels.model.SwitchMode;
import waggle.levels.model.Wall;
import waggle.levels.model.Wasp;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.asset.LevelChecks;
import waggle.tooling.media.AssetException;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackFile;

/** The readers, each with a valid seed input. Any exception from {@link #read} is a finding. */
enum FuzzedReader {
    LEVEL,
    REPLAY,
    CHALLENGE,
    PACK_JSON,
    BUILT_PACK,
    MANIFEST,
    CATALOG,
    ASSET,
    WAV,
    MP3,
    OGG,
    PNG,
    JPEG,
    GIF,
    WEBP,
    SVG,
    GLOB,
    CACHE,
    PROGRESS;

    private static final Replay FLIGHT =
            Replay.of(Launch.of(3, 20, 0.5), List.of(new SteeringChange(12, 1), new SteeringChange(50, 0)));
    private static final CompiledLevel CLASSIC = LevelCompiler.compile(ClassicBoard.generate(1));

    byte[] seed(FuzzPack fuzzPack) throws IOException {
        return switch (this) {
            // The seed is read back, because an invalid seed would never reach the rules.
            case LEVEL ->
                bytes(LevelReader.read(bytes(everyKind()), "seed.json").orThrow());
            case REPLAY -> bytes(LevelFingerprint.withFingerprint(FLIGHT, CLASSIC.level(), 7));
            case CHALLENGE -> FuzzedChallenge.seed(FLIGHT);
            case PACK_JSON -> Files.readAllBytes(fuzzPack.source.resolve("pack.json"));
            case BUILT_PACK -> fuzzPack.builtPack();
            case MANIFEST -> fuzzPack.manifest();
            case CATALOG -> FuzzedCatalog.seed();
            case ASSET -> FuzzPack.SVG.getBytes(UTF_8);
            case WAV, MP3, OGG -> MusicFuzzing.seed(FieldDescriptor.jsonName(this));
            case PNG, JPEG, GIF, WEBP -> FuzzedImages.seed(name().toLowerCase(Locale.ROOT));
            case SVG -> FuzzedSvg.seed();
            case GLOB -> "!levels/**/{a,b}[0-9]?*.json\nlevels/x/a1b.json".getBytes(UTF_8);
            case CACHE -> fuzzPack.cacheWithoutChecksum();
            case PROGRESS ->
                bytes(JsonRecord.defaults(PlayerProgress.class)
                        .with(BestResult.of("p", "a.json", Medal.GOLD, 7, FLIGHT)));
        };
    }

    void read(byte[] input, FuzzPack fuzzPack) throws IOException {
        switch (this) {
            case LEVEL -> level(input);
            case REPLAY -> record(input, Replay.class).ifPresent(replay -> ReplayPlayer.fly(CLASSIC, replay));
            case CHALLENGE -> FuzzedChallenge.read(new String(input, UTF_8), CLASSIC);
            case PACK_JSON ->
                PackFile.read(input, "pack.json").value().ifPresent(info -> info.withLevelOrder(List.of("a.json")));
            case BUILT_PACK -> pack(Files.write(fuzzPack.scratch, input));
            case MANIFEST -> pack(Files.write(fuzzPack.scratch, fuzzPack.packWithManifest(input)));
            case CATALOG -> FuzzedCatalog.read(input);
            case ASSET -> asset(input);
            case WAV, MP3 -> MusicFuzzing.read(input);
            case OGG -> MusicFuzzing.read(MusicFuzzing.withOggChecksums(input));
            case PNG, JPEG, GIF, WEBP -> FuzzedImages.read(input);
            case SVG -> FuzzedSvg.read(input);
            case GLOB -> glob(new String(input, UTF_8).split("\n", 2));
            case CACHE -> fuzzPack.buildWithCache(input);
            case PROGRESS ->
                record(input, PlayerProgress.class)
                        .ifPresent(saved -> saved.with(BestResult.of("p", "a.json", Medal.NONE, 1, FLIGHT)));
        }
    }

    private static void level(byte[] input) {
        ParseResult<Level> parsed = LevelReader.read(input, "level.json");
        Level level = parsed.value().orElse(null);
        if (level != null) {
            require(LevelReader.read(bytes(level), "other.json").orThrow().equals(level), "writing changed the level");
            LevelChecks.of(parsed);
            FlightResult end =
                    FlightTrace.of(LevelCompiler.compile(level), FLIGHT, 240).result();
            require(
                    new Bounds(0, 0, level.width(), level.height()).contains(end.x(), end.y()),
                    "the bee left the board");
        }
    }

    private static <T extends JsonRecord> Optional<T> record(byte[] input, Class<T> type) {
        ParseResult<T> parsed = RecordReader.read(input, "file.json", type);
        Optional<T> value = parsed.value();
        require(
                value.isEmpty()
                        ? !parsed.errors().isEmpty()
                        : RecordReader.read(bytes(value.get()), "", type)
                                .value()
                                .equals(value),
                "refused without a cause, or changed by writing");
        return value;
    }

    private static void pack(Path file) {
        try (Pack pack = Pack.openVerified(file)) {
            pack.levels().forEach(level -> LevelReader.read(level.file()).orThrow());
        } catch (PackException error) {
            require(Problem.anyError(error.problems()), "refused without a cause");
        }
    }

    private static void asset(byte[] input) throws IOException {
        try {
            AssetCheck.usable(new ByteArrayInputStream(input));
        } catch (AssetException error) {
            require(error.getMessage() != null, "refused without a cause");
        }
    }

    private static void glob(String[] lines) {
        try {
            Glob.parse(lines[0]).matches(lines[lines.length - 1]);
        } catch (IllegalArgumentException error) {
            require(error.getClass() == IllegalArgumentException.class, "not a refusal of ours");
        }
    }

    private static Level everyKind() {
        List<LevelObject> objects = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            LevelObject object = kind.create(FieldDescriptor.jsonName(kind), 120 + 20 * objects.size(), 200);
            objects.add(
                    object instanceof PolylineObject line
                            ? line.withPoints(List.of(new Point(9, 9), new Point(300, 90), new Point(500, 300)))
                            : object);
        }
        objects.add(JsonRecord.with(
                Kind.WORMHOLE.create("in", 150, 230),
                Map.of(
                        "to",
                        "wormhole",
                        "sprite",
                        new Sprite.SpriteSheet("a.png", 2, 2, 9, 1, 2, true, JsonExtras.NONE))));
        objects.add(objects.get(3).with("id", "curved").with("curve", true).with("route", Wasp.Route.LOOP));
        objects.add(JsonRecord.with(
                Kind.SWITCH.create("timer", 110, 205), Map.of("signal", "clock", "mode", SwitchMode.TIMER)));
        objects.add(JsonRecord.with(
                objects.stream().filter(Wall.class::isInstance).findFirst().orElseThrow(),
                Map.of("id", "gate", "when", "!clock", "curve", true, "closed", true, "breaksAt", 90.0, "group", "g")));
        objects.add(Kind.FLOWER.create("poppy", 130, 210).with("species", Flower.Species.POPPY));
        return Level.empty("A", 600, 400, Hive.at(80, 200))
                .with("chain", 3)
                .with("physics", ClassicBoard.generate(1).physics())
                .with("goal", Goal.of(5, true))
                .withObjects(objects);
    }

    private static byte[] bytes(JsonRecord record) {
        return RecordWriter.text(record).getBytes(UTF_8);
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new AssertionError(message);
        }
    }
}
