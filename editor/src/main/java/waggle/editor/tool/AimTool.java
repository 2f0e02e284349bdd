package waggle.editor.tool;

import java.util.List;
import java.util.Optional;
import waggle.editor.operation.ObjectTransforms;
import waggle.levels.model.Bounds;
import waggle.levels.model.Hive;
import waggle.levels.model.Launch;
import waggle.levels.model.Point;

/** Pulls the live flight's aim out of the hive. */
final class AimTool implements Tool {
    /** The arrow's length on the screen, outside the hive, at no power and what full power adds. */
    private static final double SHORTEST = 18;

    private static final double STRETCH = 110;
    private static final double HEAD = 12;

    private final ToolContext workspace;

    AimTool(ToolContext workspace) {
        this.workspace = workspace;
    }

    /** The tip of the arrow, while a flight is shown. */
    static Optional<Handle> handle(ToolContext workspace) {
        if (!workspace.flight.isShown()) {
            return Optional.empty();
        }
        Hive hive = workspace.document.level().hive();
        Launch launch = workspace.flight.replay().launch();
        Point centre = new Point(hive.x(), hive.y());
        double length = hive.radius() + workspace.onBoard(SHORTEST + STRETCH * launch.power());
        Point tip = ObjectTransforms.towards(centre, launch.angle(), length);
        // An arrow that points out of the window is cut short, so that its head can still be taken.
        Bounds seen = workspace.viewport.visible().grown(-workspace.onBoard(HEAD));
        while (seen.contains(centre.x(), centre.y()) && !seen.contains(tip.x(), tip.y()) && length > 0) {
            length -= workspace.onBoard(1);
            tip = ObjectTransforms.towards(centre, launch.angle(), length);
        }
        return Optional.of(new Handle(Handle.Role.AIM, tip, centre, press -> pointer -> aim(workspace, pointer)));
    }

    @Override
    public String hint() {
        return "Drag anywhere to aim the live flight. Further from the hive is more power.";
    }

    @Override
    public List<Handle> handles() {
        return handle(workspace).stream().toList();
    }

    @Override
    public Gesture press(PointerState press) {
        aim(workspace, press);
        return pointer -> aim(workspace, pointer);
    }

    private static void aim(ToolContext workspace, PointerState pointer) {
        Hive hive = workspace.document.level().hive();
        Point centre = new Point(hive.x(), hive.y());
        double pulled = (centre.distanceTo(pointer.at()) - hive.radius()) * workspace.viewport.zoom();
        double power = Math.round(Math.max(0, Math.min(1, (pulled - SHORTEST) / STRETCH)) * 100) / 100.0;
        double direction = ObjectTransforms.direction(centre, pointer.at());
        double angle = pointer.shift() ? Snapper.angle(direction, pointer) : Math.round(direction * 10) / 10.0;
        workspace.feedback.readout = "%.0f°, power %.0f%%".formatted(angle, power * 100);
        workspace.flight.aim(angle, power);
    }
}
