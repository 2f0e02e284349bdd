package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Medal;
import waggle.levels.model.Point;
import waggle.tooling.asset.LevelChecks;

/** Follows "A first level" in docs/editor.md, and counts every click, drag, key and typed field. */
class TwinGardensTest extends EditorWindowFixture {
    private static final Point GARDEN = new Point(340, 270);

    private int steps;

    @Override
    boolean needsSolver() {
        return true;
    }

    @Test
    void twoGardensAreDrawnAndProvenInThirtySteps() {
        Path file = folder.resolve("Twin Gardens.json");
        show(file);
        step(() -> typeInto("#field-width", "1400"));
        step(() -> {
            typeInto("#field-height", "1000");
            robot.push(KeyCode.ENTER);
        });
        assertThat(read(() -> context.viewport.visible().contains(1400, 1000))).isTrue();
        step(() -> dragBoard(90, 320, 690, 910));
        step(() -> robot.push(KeyCode.SHIFT, KeyCode.M));

        step(() -> robot.push(KeyCode.E));
        List<Point> route = new ArrayList<>(List.of(new Point(700, 880)));
        route.addAll(arc(new Point(620, 560), 290, 90, 180));
        route.add(new Point(335, 500));
        step(() -> stroke(route));
        await(() -> text("#flight-result").startsWith("The sketch"));
        step(() -> robot.push(KeyCode.G));
        step(() -> robot.push(KeyCode.ENTER));
        await(() -> text("#proof").startsWith("Proof holds"));

        step(() -> robot.push(KeyCode.F));
        step(() -> click("#option.species.poppy"));
        step(() -> stroke(arc(GARDEN, 145, 90, 450)));
        step(() -> robot.push(KeyCode.B));
        step(() -> stroke(arc(GARDEN, 225, 130, 410)));
        step(() -> click("#place-star"));
        step(() -> clickBoard(GARDEN.x(), GARDEN.y()));
        step(() -> robot.push(KeyCode.W));
        step(() -> stroke(arc(new Point(700, 300), 80, 90, 450)));
        step(() -> robot.push(KeyCode.H));
        step(() -> dragBoard(490, 620, 910, 620));

        step(() -> click("#place-pond"));
        step(() -> dragBoard(40, 760, 300, 950));
        step(() -> click("#place-sign"));
        step(() -> clickBoard(700, 640));
        step(() -> robot.write("Left or right?", 0).push(KeyCode.ENTER));
        step(() -> click("#place-prop"));
        step(() -> dragBoard(70, 540, 190, 690));

        step(() -> click("#solver.apply"));
        await(() -> context.document.level().medals().gold() > 0);
        step(() -> robot.push(KeyCode.SHORTCUT, KeyCode.S));

        assertThat(steps).isLessThanOrEqualTo(30);
        ParseResult<Level> saved = LevelReader.read(file);
        Level level = saved.orThrow();
        assertThat(LevelChecks.of(saved)).isEmpty();
        FlightResult proof = ReplayPlayer.fly(LevelCompiler.compile(level), Objects.requireNonNull(level.proof()));
        assertThat(level.medals().earned(proof.cleared(), proof.score())).isEqualTo(Medal.GOLD);
        Map<Kind, Long> counts =
                level.objects().stream().collect(Collectors.groupingBy(LevelObject::kind, Collectors.counting()));
        assertThat(counts)
                .containsAllEntriesOf(Map.of(
                        Kind.WALL,
                        2L,
                        Kind.TRACK,
                        2L,
                        Kind.POND,
                        2L,
                        Kind.STAR,
                        2L,
                        Kind.WORMHOLE,
                        2L,
                        Kind.WASP,
                        1L,
                        Kind.SIGN,
                        1L));
        assertThat(counts.get(Kind.FLOWER)).isGreaterThanOrEqualTo(30);
        List<Point> flowers = level.objects().stream()
                .filter(object -> object.kind() == Kind.FLOWER)
                .map(ObjectGeometry::origin)
                .toList();
        assertThat(flowers)
                .allMatch(flower -> flowers.stream()
                        .anyMatch(other -> other.distanceTo(new Point(1400 - flower.x(), flower.y())) < 0.02));
    }

    private void step(Runnable action) {
        steps++;
        action.run();
    }

    private void stroke(List<Point> points) {
        List<Point2D> onScreen =
                points.stream().map(point -> onScreen(point.x(), point.y())).toList();
        moveTo(onScreen.get(0));
        robot.press(MouseButton.PRIMARY);
        // The events keep their order, and the release waits for all of them.
        onScreen.forEach(robot.robotContext().getMouseRobot()::moveNoWait);
        robot.release(MouseButton.PRIMARY);
    }

    private static List<Point> arc(Point centre, double radius, int fromDegrees, int toDegrees) {
        return IntStream.rangeClosed(fromDegrees / 10, toDegrees / 10)
                .mapToObj(i -> ObjectTransforms.towards(centre, 10 * i, radius))
                .toList();
    }
}
