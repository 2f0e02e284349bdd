package waggle.editor.tool.flight;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.tool.select.SelectTool;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Flower;
import waggle.levels.model.Level;
import waggle.levels.model.Track;
import waggle.levels.route.FollowedRoute;
import waggle.tooling.asset.LevelChecks;

class FlyingToolsTest {
    private HeadlessEditor editor;

    @BeforeEach
    void anEmptyBoard(@TempDir Path home) {
        editor = new HeadlessEditor(home).with();
    }

    /** From the hive at (100, 300), round an ellipse, and back. */
    private void sketchALoop() {
        editor.context.toolManager.use(SketchTool.TYPE);
        editor.drag(IntStream.rangeClosed(0, 60)
                .mapToDouble(i -> i * Math.PI / 30)
                .flatMap(angle -> DoubleStream.of(500 - 400 * Math.cos(angle), 300 - 240 * Math.sin(angle)))
                .toArray());
    }

    private FlightPreview.TracedFlight flight() {
        return editor.context.flightPreview.traced().orElseThrow();
    }

    private void plant() {
        editor.context.toolManager.use(PlantTool.TYPE);
        editor.click(600, 300);
    }

    @Test
    void aSketchIsFlownHomeAndChangesNothing() {
        sketchALoop();
        assertThat(flight().route().misses()).isEmpty();
        assertThat(flight().trace().result().onHive()).isTrue();
        assertThat(editor.undoStepNames()).isEmpty();
    }

    @Test
    void aSketchIsFlownAgainAfterAnEdit() {
        sketchALoop();
        editor.context.edits.add(
                "Add",
                HeadlessEditor.level("{'type': 'wall', 'points': [[600, 0], [600, 200]]}")
                        .objects());
        assertThat(flight().route().misses())
                .first()
                .extracting(FollowedRoute.RouteMiss::cause)
                .isEqualTo(FollowedRoute.MissCause.DEFLECTED);
    }

    @Test
    void plantingGivesFlowersThatTheProofGathersOnATrackInOneStep() {
        sketchALoop();
        plant();
        Level level = editor.document.level();
        assertThat(editor.undoStepNames()).containsExactly("Plant along the flight");
        assertThat((Track) level.objects().get(0))
                .matches(track -> track.points().size() <= 16);
        assertThat(level.objects().subList(1, level.objects().size()))
                .hasSizeBetween(18, 22)
                .allMatch(Flower.class::isInstance);
        assertThat(ReplayPlayer.fly(LevelCompiler.compile(level), level.proof()).score())
                .isEqualTo((int) level.maxPoints());
        assertThat(LevelChecks.of(level)).isEmpty();
        assertThat(editor.context.toolManager.isUsing(SelectTool.TYPE)).isTrue();
    }

    @Test
    void plantingKeepsOffOtherObjectsAndLowersAGoalThatIsOutOfReach() {
        editor.with(
                "{'type': 'speedStrip', 'x': 500, 'y': 300, 'boost': 1}",
                "{'type': 'star', 'id': 'star', 'x': 800, 'y': 300}");
        editor.type("score", "9000");
        editor.context.flightPreview.aim(0, 0);
        plant();
        Level level = editor.document.level();
        assertThat(level.objects())
                .filteredOn(Flower.class::isInstance)
                .isNotEmpty()
                .noneMatch(flower -> flower.bounds().centre().distanceTo(editor.position("star")) < 32 + 22);
        assertThat(level.proof()).isNotNull();
        assertThat(LevelChecks.of(level)).isEmpty();
    }

    @Test
    void aFlightThatIsStungPlantsButProvesNothing() {
        editor.with("{'type': 'wasp', 'path': [[700, 300]], 'damage': 9000}");
        editor.context.flightPreview.aim(0, 0);
        plant();
        assertThat(editor.objects()).anyMatch(Flower.class::isInstance);
        assertThat(editor.document.level().proof()).isNull();
    }

    @Test
    void plantingIsShownAtOnceTakesASpeciesAndRunsOnEnter() {
        sketchALoop();
        editor.context.toolManager.hover(null);
        editor.context.toolManager.use(PlantTool.TYPE);
        assertThat(editor.context.toolManager.preview().placement()).isNotEmpty();

        editor.chooseOption("species", "crocus");
        editor.context.toolManager.confirm();

        assertThat(editor.objects())
                .filteredOn(Flower.class::isInstance)
                .extracting("species")
                .containsOnly(Flower.Species.CROCUS);
    }
}
