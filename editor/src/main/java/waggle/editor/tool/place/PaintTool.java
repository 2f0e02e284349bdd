package waggle.editor.tool.place;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import waggle.editor.operation.MeasuredPath;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.PathShapes;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.PointerStroke;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.ToolSetting;
import waggle.levels.model.Bounds;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Scenery;
import waggle.levels.model.SignalSource;

/** Places a round object, or paints an evenly spaced row of them along a drag. */
final class PaintTool extends PlaceTool {
    /** The default spacing, as a multiple of the object's radius. */
    private static final double DEFAULT_SPACING = 2.8;

    private static final int MAX_ROW = 1000;

    /**
     * A closed stroke becomes a true circle if it deviates from that circle by less than this fraction of the radius.
     */
    private static final double CIRCLE_TOLERANCE = 0.15;

    private static final double START_STEP = 15;

    private final KindOptions kindOptions;

    /** The spacing that the user has typed, or zero to use the default. */
    private final ToolSetting<Double> typedSpacing;

    PaintTool(ToolContext toolContext, KindOptions kindOptions) {
        super(toolContext, kindOptions.object().kind().label(), () -> List.of(kindOptions.object()));
        this.kindOptions = kindOptions;
        typedSpacing = toolContext.setting(
                "spacing." + FieldDescriptor.jsonName(kindOptions.object().kind()), 0.0);
    }

    @Override
    String dragHint() {
        return "paint a row or a ring. Shift: straight";
    }

    @Override
    public List<ToolOption> options() {
        List<ToolOption> options = new ArrayList<>(kindOptions.choices());
        options.add(kindOptions.number("radius", "Radius"));
        options.add(new ToolOption.NumberOption(
                "spacing",
                "Spacing",
                "px",
                FormatLimits.MIN_RADIUS,
                FormatLimits.MAX_SIDE,
                false,
                spacing(),
                typedSpacing::set));
        return options;
    }

    @Override
    Function<PointerState, List<List<LevelObject>>> startDrag(List<LevelObject> clicked, Point start) {
        PointerStroke stroke = new PointerStroke(toolContext, start);
        return pointer -> {
            stroke.add(pointer.at());
            MeasuredPath path = pointer.shift()
                    ? new MeasuredPath(List.of(start, toolContext.snapped(pointer)))
                    : circleIfRound(stroke.smoothed());
            List<Double> distances = path.spaced(spacing(), MAX_ROW);
            toolContext.preview().setCourse(path.points());
            toolContext.preview().setValueLabel("× " + distances.size());
            List<LevelObject> row = distances.stream()
                    .map(distance -> placed(clicked.get(0), path, distance))
                    .toList();
            // A row of switches is added as one set, so that they share a signal.
            return clicked.get(0) instanceof SignalSource
                    ? List.of(row)
                    : row.stream().map(List::of).toList();
        };
    }

    private double spacing() {
        return typedSpacing.get() > 0
                ? typedSpacing.get()
                : Math.rint(DEFAULT_SPACING * ObjectTransforms.number(kindOptions.object(), "radius"));
    }

    /** An object with an angle points along the stroke, except for scenery, which stays upright. */
    private static LevelObject placed(LevelObject object, MeasuredPath path, double distance) {
        LevelObject placed = ObjectTransforms.centred(object, path.at(distance));
        return ObjectTransforms.hasAngle(object) && !(object instanceof Scenery)
                ? ObjectTransforms.withAngle(placed, Math.rint(path.directionAt(distance)))
                : placed;
    }

    private static MeasuredPath circleIfRound(MeasuredPath path) {
        if (!path.isClosed()) {
            return path;
        }
        Point middle = Bounds.around(path.points()).centre();
        Point centre = middle.rounded();
        DoubleSummaryStatistics radii =
                path.points().stream().mapToDouble(centre::distanceTo).summaryStatistics();
        double radius = radii.getAverage();
        if (Math.max(radii.getMax() - radius, radius - radii.getMin()) > CIRCLE_TOLERANCE * radius) {
            return path;
        }
        // The start angle is rounded, so that a ring that starts near an axis is symmetric about that axis.
        double first = Math.rint(ObjectTransforms.direction(centre, path.at(0)) / START_STEP) * START_STEP;
        double turn = Math.IEEEremainder(ObjectTransforms.direction(centre, path.at(path.length() / 4)) - first, 360);
        return PathShapes.arc(
                centre, ObjectTransforms.towards(centre, first, Math.rint(radius)), Math.copySign(360, turn));
    }
}
