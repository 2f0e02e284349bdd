package waggle.editor.tool.flight;

import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.Handle;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Snapper;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolLocation;
import waggle.editor.tool.ToolShortcut;
import waggle.editor.tool.ToolType;
import waggle.levels.model.Bounds;
import waggle.levels.model.Hive;
import waggle.levels.model.Launch;
import waggle.levels.model.Point;

/** Aims the flight preview by dragging from the hive. */
public final class AimTool implements Tool {
    public static final ToolType TYPE = new ToolType(
            "tools.aim",
            "Aim the live flight",
            MaterialDesignB.BULLSEYE_ARROW,
            List.of(ToolShortcut.plain('A')),
            ToolLocation.TOOLBAR,
            AimTool::new);

    /** The arrow's length outside the hive at zero power, in screen pixels. Full power adds {@link #POWER_LENGTH}. */
    private static final double MIN_LENGTH = 18;

    private static final double POWER_LENGTH = 110;
    private static final double HEAD_SIZE = 12;

    private final ToolContext toolContext;

    AimTool(ToolContext toolContext) {
        this.toolContext = toolContext;
    }

    /** The handle at the tip of the arrow, or empty if no flight is shown. */
    public static Optional<Handle> handle(ToolContext toolContext) {
        if (!toolContext.flightPreview.isShown()) {
            return Optional.empty();
        }
        Hive hive = toolContext.document.level().hive();
        Launch launch = toolContext.flightPreview.replay().launch();
        Point centre = hive.centre();
        double length = hive.radius() + toolContext.toBoardDistance(MIN_LENGTH + POWER_LENGTH * launch.power());
        Point tip = ObjectTransforms.towards(centre, launch.angle(), length);
        // Shorten an arrow that points out of the window, so that its head can still be dragged.
        Bounds visibleBounds = toolContext.viewport.visible().grown(-toolContext.toBoardDistance(HEAD_SIZE));
        while (visibleBounds.contains(centre.x(), centre.y())
                && !visibleBounds.contains(tip.x(), tip.y())
                && length > 0) {
            length -= toolContext.toBoardDistance(1);
            tip = ObjectTransforms.towards(centre, launch.angle(), length);
        }
        return Optional.of(
                new Handle(Handle.HandleType.AIM, tip, centre, press -> pointer -> aim(toolContext, pointer)));
    }

    @Override
    public String hint() {
        return "Drag anywhere to aim the live flight. Further from the hive is more power.";
    }

    @Override
    public List<Handle> handles() {
        return handle(toolContext).stream().toList();
    }

    @Override
    public Gesture press(PointerState press) {
        aim(toolContext, press);
        return pointer -> aim(toolContext, pointer);
    }

    private static void aim(ToolContext toolContext, PointerState pointer) {
        Hive hive = toolContext.document.level().hive();
        Point centre = hive.centre();
        double dragDistance = (centre.distanceTo(pointer.at()) - hive.radius()) * toolContext.viewport.zoom();
        double power = Math.round(Math.max(0, Math.min(1, (dragDistance - MIN_LENGTH) / POWER_LENGTH)) * 100) / 100.0;
        double direction = ObjectTransforms.direction(centre, pointer.at());
        double angle = pointer.shift() ? Snapper.snapAngle(direction, pointer) : Math.round(direction * 10) / 10.0;
        toolContext.preview().setValueLabel("%.0f°, power %.0f%%".formatted(angle, power * 100));
        toolContext.flightPreview.aim(angle, power);
    }
}
