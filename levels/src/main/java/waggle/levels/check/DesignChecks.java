package waggle.levels.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.ConsistencyChecks;
import waggle.levels.format.JsonText;
import waggle.levels.format.ParseResult;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceMap;
import waggle.levels.model.Barrier;
import waggle.levels.model.Bounds;
import waggle.levels.model.Condition;
import waggle.levels.model.Flower;
import waggle.levels.model.Hive;
import waggle.levels.model.Image;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Medals;
import waggle.levels.model.Moving;
import waggle.levels.model.Physics;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Replay;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Scenery;
import waggle.levels.model.Signal;
import waggle.levels.model.SpeedEffect;
import waggle.levels.model.SpeedStrip;

/** The warnings about a level's design, such as a hive inside a wall or a goal that cannot be reached. */
public final class DesignChecks {
    private final Level level;
    private final CompiledLevel compiled;
    private final Bounds board;
    private final String file;
    private final SourceMap sourceMap;
    private final List<Problem> problems = new ArrayList<>();

    private DesignChecks(CompiledLevel compiled, String file, SourceMap sourceMap) {
        level = compiled.level();
        board = new Bounds(0, 0, level.width(), level.height());
        this.compiled = compiled;
        this.file = file;
        this.sourceMap = sourceMap;
    }

    /** Returns the problems found in reading a file and, if the file had no errors, the warnings about its design. */
    public static List<Problem> of(ParseResult<Level> parsed) {
        List<Problem> problems = new ArrayList<>(parsed.problems());
        parsed.value()
                .ifPresent(level -> problems.addAll(
                        designWarnings(LevelCompiler.compile(level), parsed.file(), parsed.sourceMap())));
        problems.sort(Problem.BY_LOCATION);
        return problems;
    }

    /** The consistency errors and design warnings of a level that is being edited. */
    public static List<Problem> of(Level level) {
        List<Problem> problems = new ArrayList<>(ConsistencyChecks.of(level, level.name(), SourceMap.NONE));
        problems.addAll(designWarnings(LevelCompiler.compile(level), level.name(), SourceMap.NONE));
        return problems;
    }

    /** Why a flight does not clear its level, if it does not. */
    public static Optional<String> failureReason(Level level, FlightResult result) {
        if (result.cleared()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (result.outcome()) {
                    case STUNG -> "the bee is stung";
                    case TIMEOUT, FLYING -> "the time runs out";
                    case LANDED ->
                        result.score() < level.goal().score()
                                ? "it scores " + result.score() + " of "
                                        + JsonText.number(level.goal().score())
                                : "it does not land on the hive";
                });
    }

    private static List<Problem> designWarnings(CompiledLevel compiled, String file, SourceMap sourceMap) {
        DesignChecks checks = new DesignChecks(compiled, file, sourceMap);
        checks.checkHive();
        checks.checkPhysics();
        checks.checkScores();
        checks.checkObjects();
        checks.checkSwitches();
        checks.checkProof();
        return checks.problems;
    }

    private void checkHive() {
        Hive hive = level.hive();
        if (!board.contains(hive.x(), hive.y())) {
            warn(ProblemCode.HIVE_OFF_BOARD, "hive", "the hive is off the board");
        }
        compiled.objectAt(hive.x(), hive.y(), Barrier.class)
                .ifPresent(wall -> warn(ProblemCode.HIVE_IN_WALL, "hive", "the hive is inside " + name(wall)));
    }

    private void checkPhysics() {
        Physics physics = level.physics();
        if (physics.launchMin() > physics.launchMax()) {
            warn(
                    ProblemCode.LAUNCH_RANGE_REVERSED,
                    "physics.launchMin",
                    "\"launchMin\" is above \"launchMax\", so more power gives less speed");
        }
        if (physics.launchMax() > physics.topSpeed()) {
            warn(
                    ProblemCode.LAUNCH_ABOVE_TOP_SPEED,
                    "physics.launchMax",
                    "\"launchMax\" is above \"topSpeed\", which the bee never passes");
        }
        double slowest = Math.min(physics.launchSpeed(0), physics.launchSpeed(1));
        if (slowest > physics.friction() * physics.timeLimit()
                && level.objects().stream().noneMatch(object -> object.kind().has(SpeedEffect.SLOWS))) {
            warn(
                    ProblemCode.CANNOT_LAND,
                    "physics",
                    "the bee cannot land: even the gentlest launch outlasts \"timeLimit\"");
        }
    }

    private void checkScores() {
        double most = level.maxPoints();
        double goal = level.goal().score();
        Medals medals = level.medals();
        checkReachable("goal.score", "the goal", goal, most);
        checkReachable("medals.silver", "silver", medals.silver(), most);
        checkReachable("medals.gold", "gold", medals.gold(), most);
        if (medals.silver() > 0 && medals.silver() < goal) {
            warn(
                    ProblemCode.MEDALS_OUT_OF_ORDER,
                    "medals.silver",
                    "silver needs less than the goal, so nobody earns bronze");
        }
        if (medals.gold() > 0 && medals.gold() < Math.max(goal, medals.silver())) {
            warn(
                    ProblemCode.MEDALS_OUT_OF_ORDER,
                    "medals.gold",
                    "gold needs less than " + (medals.gold() < goal ? "the goal" : "silver"));
        }
    }

    private void checkReachable(String key, String what, double score, double most) {
        if (score > most) {
            warn(
                    ProblemCode.SCORE_UNREACHABLE,
                    key,
                    what + " is " + JsonText.number(score) + " points, but there are only " + JsonText.number(most)
                            + " in the level, the hive's bonus included");
        }
    }

    private void checkObjects() {
        List<LevelObject> objects = level.objects();
        Set<String> exits = new HashSet<>();
        for (LevelObject object : objects) {
            if (object instanceof Linked linked && linked.to() != null) {
                exits.add(linked.to());
            }
        }
        for (int i = 0; i < objects.size(); i++) {
            LevelObject object = objects.get(i);
            ObjectWarning warning = objectWarning(object, exits);
            if (warning != null) {
                problems.add(Problem.warning(
                                warning.code(), file, sourceMap.ofObject(i, ""), name(object) + " " + warning.text())
                        .about(object.id()));
            }
        }
    }

    /** A warning about one object. In the message, {@code text} follows the object's name. */
    private record ObjectWarning(ProblemCode code, String text) {}

    private @Nullable ObjectWarning objectWarning(LevelObject object, Set<String> exits) {
        if (isOffBoard(object)) {
            return new ObjectWarning(ProblemCode.OBJECT_OFF_BOARD, "is off the board");
        } else if (object instanceof Flower flower) {
            LevelObject strip =
                    compiled.objectAt(flower.x(), flower.y(), SpeedStrip.class).orElse(null);
            return strip == null
                    ? null
                    : new ObjectWarning(
                            ProblemCode.FLOWER_ON_SPEED_STRIP,
                            "is on " + name(strip) + ", which hurries the bee past it");
        } else if (object instanceof Moving && object instanceof PolylineObject path) {
            return board.contains(Bounds.around(path.points()))
                    ? null
                    : new ObjectWarning(ProblemCode.PATH_OFF_BOARD, "has a point of its path off the board");
        } else if (object instanceof Linked linked && exits.contains(linked.id())) {
            return compiled.objectAt(linked.x(), linked.y(), Barrier.class)
                    .map(wall -> new ObjectWarning(ProblemCode.EXIT_IN_WALL, "lets the bee out inside " + name(wall)))
                    .orElse(null);
        } else if (object instanceof Linked linked && linked.to() == null) {
            return new ObjectWarning(ProblemCode.UNLINKED_OBJECT, "leads nowhere, and nothing leads to it");
        }
        return object instanceof Image && object.sprite() == null
                ? new ObjectWarning(ProblemCode.MISSING_SPRITE, "has no \"sprite\" to show")
                : null;
    }

    private boolean isOffBoard(LevelObject object) {
        // Walls, zones and decorations often hang over the edge on purpose.
        return (object instanceof RoundObject round && !(object instanceof Scenery))
                ? !board.contains(round.x(), round.y())
                : !board.intersects(object.bounds());
    }

    private void checkSwitches() {
        for (Signal signal : Signal.allIn(level).values()) {
            // Switches that only control one another change nothing for the bee, so they count as unused.
            if (Set.copyOf(signal.switches()).containsAll(signal.targets())) {
                for (int index : signal.switches()) {
                    LevelObject object = level.objects().get(index);
                    problems.add(Problem.warning(
                                    ProblemCode.UNUSED_SWITCH,
                                    file,
                                    sourceMap.ofObject(index, "signal"),
                                    name(object) + " works nothing; give an object \"when\": "
                                            + PlainText.quote(signal.name()) + " or "
                                            + PlainText.quote(new Condition(signal.name(), false).text()))
                            .about(object.id()));
                }
            }
        }
    }

    private void checkProof() {
        Replay proof = level.proof();
        if (proof != null) {
            failureReason(level, ReplayPlayer.fly(compiled, proof))
                    .ifPresent(why ->
                            warn(ProblemCode.PROOF_FAILS, "proof", "the proof does not clear the level: " + why));
        }
    }

    public static String name(LevelObject object) {
        return object.kind().label().toLowerCase(Locale.ROOT) + " " + PlainText.quote(object.id());
    }

    private void warn(ProblemCode code, String key, String message) {
        problems.add(Problem.warning(code, file, sourceMap.ofKey(key), message));
    }
}
