package waggle.editor.tool.flight;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.object.PlantedObjects;
import waggle.editor.operation.FlightLayout;
import waggle.editor.operation.MeasuredPath;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.PointerStroke;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolLocation;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.ToolSetting;
import waggle.editor.tool.ToolShortcut;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.place.KindOptions;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Goal;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;

/** Turns the previewed flight into a row of rewards, a track and the level's proof, in one undo step. */
public final class PlantTool implements Tool {
    public static final char KEY = 'G';

    /** This tool's step in the quick guide. */
    public static final String GUIDE_TEXT = KEY + " turns that flight into flowers, a track and the level's proof.";

    public static final ToolType TYPE = new ToolType(
            "tools.plant",
            "Plant along this flight",
            MaterialDesignS.SPROUT_OUTLINE,
            List.of(ToolShortcut.plain(KEY)),
            ToolLocation.TOOLS_MENU,
            PlantTool::new);

    /** A leg that is shorter than this, such as one between two bounces in a corner, gets no track. */
    private static final double MIN_TRACK_LENGTH = 60;

    /**
     * The time to fit a curve grows with the cube of its length, so a leg that is longer than this gets several tracks.
     */
    private static final double MAX_TRACK_LENGTH = 6000;

    /** If the planted flight misses the level's goal, the goal is lowered to this fraction of the flight's score. */
    private static final double GOAL_SHARE = 0.6;

    private record PlantingInput(
            FlightPreview.TracedFlight flight, LevelObject flower, double spacing, boolean track, boolean star) {}

    private final ToolContext toolContext;
    /** These options are shared with the tool that places flowers. */
    private final KindOptions flowerOptions;

    private final ToolSetting<Double> spacing;
    private final ToolSetting<Boolean> track;
    private final ToolSetting<Boolean> star;
    private @Nullable PlantingInput input;
    private List<LevelObject> objects = List.of();

    PlantTool(ToolContext toolContext) {
        this.toolContext = toolContext;
        flowerOptions = new KindOptions(toolContext, PlantedObjects.FLOWER);
        spacing = toolContext.setting("plant.spacing", 95.0);
        track = toolContext.setting("plant.track", true);
        star = toolContext.setting("plant.star", false);
    }

    @Override
    public String hint() {
        return "Enter or a click plants along this flight, and keeps it as the proof. Esc cancels.";
    }

    @Override
    public List<ToolOption> options() {
        List<ToolOption> options = new ArrayList<>(flowerOptions.choices());
        options.addAll(List.of(
                ToolOption.number(spacing, "Spacing", "px", 20, 2000),
                ToolOption.toggle(track, "Track", null),
                ToolOption.toggle(star, "Star", null),
                new ToolOption.CommandOption("plant.apply", "Plant", true, this::confirm)));
        return options;
    }

    @Override
    public void showPreview() {
        toolContext.previewAdd(objects());
    }

    @Override
    public Gesture press(PointerState pointer) {
        return new Gesture() {
            @Override
            public void drag(PointerState at) {}

            @Override
            public void release(PointerState at, boolean dragged) {
                confirm();
            }
        };
    }

    private List<LevelObject> objects() {
        PlantingInput wanted = toolContext
                .flightPreview
                .traced()
                .map(flight ->
                        new PlantingInput(flight, flowerOptions.object(), spacing.get(), track.get(), star.get()))
                .orElse(null);
        if (wanted != null && !wanted.equals(input)) {
            input = wanted;
            objects = layOut(wanted);
        }
        return objects;
    }

    private List<LevelObject> layOut(PlantingInput wanted) {
        FlightPreview.TracedFlight flight = wanted.flight();
        // The bee glides on past the end of a sketch. The designer did not draw that part, so it is not planted.
        int ticks = flight.route() == null
                ? flight.trace().result().ticks()
                : flight.route().ticksOnRoute();
        var layout = new FlightLayout(flight.compiled(), flight.trace(), ticks);
        List<LevelObject> planted = new ArrayList<>();
        if (wanted.track()) {
            layout.legs().stream()
                    .filter(leg -> leg.length() >= MIN_TRACK_LENGTH)
                    .forEach(leg -> addTracks(leg, planted));
        }
        List<Point> places = layout.freePlaces(wanted.spacing(), ObjectTransforms.number(wanted.flower(), "radius"));
        for (int i = 0; i < places.size(); i++) {
            planted.add(
                    wanted.star() && i == places.size() - 1
                            ? PlantedObjects.star(places.get(i))
                            : ObjectTransforms.centred(wanted.flower(), places.get(i))
                                    .with("id", "new-" + i));
        }
        return planted;
    }

    private void addTracks(MeasuredPath leg, List<LevelObject> planted) {
        int parts = (int) Math.ceil(leg.length() / MAX_TRACK_LENGTH);
        List<Point> points = leg.evenly(MIN_TRACK_LENGTH / 6);
        for (int part = 0; part < parts; part++) {
            List<Point> line =
                    points.subList(part * (points.size() - 1) / parts, (part + 1) * (points.size() - 1) / parts + 1);
            PointerStroke stroke = new PointerStroke(toolContext, line.get(0));
            line.subList(1, line.size()).forEach(stroke::add);
            planted.add(PlantedObjects.track(stroke.curvePoints(), stroke.isClosed()));
        }
    }

    @Override
    public void confirm() {
        List<LevelObject> planted = objects();
        Level before = toolContext.document.committed();
        List<List<LevelObject>> sets = toolContext.symmetry().withImages(before, List.of(planted));
        if (input == null
                || !ObjectEdits.hasRoom(
                        before, sets.stream().mapToInt(List::size).sum())) {
            return;
        }
        Replay flight = input.flight().trace().replay();
        ObjectEdits.AddResult result = ObjectEdits.addCopies(before, sets);
        Level level = proven(result.level(), flight);
        toolContext.document.edit("Plant along the flight", level, List.of());
        toolContext.flightPreview.show(
                flight,
                flight.equals(level.proof()) ? FlightPreview.FlightSource.PROOF : toolContext.flightPreview.source());
        toolContext.returnToSelect();
    }

    /**
     * Stores the flight as the level's proof. If the bee does not land, or misses the hive when the goal requires it,
     * the level keeps its old proof.
     */
    private static Level proven(Level level, Replay flight) {
        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(level), flight);
        if (result.outcome() != FlightOutcome.LANDED || (level.goal().hive() && !result.onHive())) {
            return level;
        }
        Goal goal = result.cleared()
                ? level.goal()
                : JsonRecord.with(level.goal(), "score", 5 * Math.floor(GOAL_SHARE * result.score() / 5));
        return level.with("goal", goal).withProof(flight);
    }
}
