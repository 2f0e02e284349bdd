package waggle.editor.tool.select;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.SignalWiring;
import waggle.editor.operation.Symmetry;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolPreview;
import waggle.levels.model.Condition;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.SignalSource;

/**
 * Drags a wire from a switch. On release, the switch controls the object under the pointer and the rest of its group.
 */
final class WireDrag implements Gesture {
    /** What a release would do. */
    private record Wiring(String step, String label, Level level) {}

    private final ToolContext toolContext;
    private final SignalSource source;

    WireDrag(ToolContext toolContext, SignalSource source) {
        this.toolContext = toolContext;
        this.source = source;
    }

    @Override
    public void drag(PointerState pointer) {
        Optional<LevelObject> target = target(pointer);
        toolContext.preview().setHovered(target.orElse(null));
        toolContext.preview().setLink(new ToolPreview.PreviewLine(ObjectGeometry.origin(source), pointer.at()));
        target.ifPresent(object -> toolContext
                .preview()
                .setValueLabel(wiring(toolContext.document.level(), source, object, pointer.shift())
                        .label()));
    }

    @Override
    public void release(PointerState pointer, boolean dragged) {
        LevelObject target = target(pointer).orElse(null);
        if (!dragged || target == null) {
            return;
        }
        Level before = toolContext.document.level();
        Wiring wiring = wiring(before, source, target, pointer.shift());
        Level level = wiring.level();
        Set<String> wired = new HashSet<>(Set.of(target.id()));
        for (Symmetry.ImagePair images : toolContext.symmetry().existingImages(before, source, target)) {
            if (!(Selectables.find(level, images.from().id()).orElse(null) instanceof SignalSource image)) {
                continue;
            }
            if (!wired.add(images.to().id())) {
                // Mirrored switches share a target on the axis. It has only one condition, so they must share a signal.
                level = SignalWiring.join(level, source, image);
            } else if (!inOneGroup(target, images.to()) && !images.to().id().equals(source.id())) {
                level = wiring(level, image, images.to(), pointer.shift()).level();
            }
        }
        toolContext.document.edit(wiring.step(), level);
    }

    private Optional<LevelObject> target(PointerState pointer) {
        return toolContext.objectsAt(pointer.at()).stream()
                .filter(object -> SignalWiring.canWire(object) && !object.id().equals(source.id()))
                .findFirst();
    }

    private static Wiring wiring(Level level, SignalSource from, LevelObject target, boolean opposite) {
        if (target instanceof SignalSource other && !opposite && !other.signal().equals(from.signal())) {
            return new Wiring("Join switches", "Shares this signal", SignalWiring.join(level, from, other));
        }
        // A switch that is grouped with its gate must not remove itself.
        Set<String> ids = new HashSet<>(Set.of(target.id()));
        level.objects().stream()
                .filter(object -> inOneGroup(target, object) && !(object instanceof SignalSource))
                .forEach(object -> ids.add(object.id()));
        Condition usual = SignalWiring.usualCondition(from, target);
        Condition wanted =
                opposite && !(target instanceof SignalSource) ? new Condition(usual.signal(), !usual.whileOn()) : usual;
        Condition now = Condition.of(target).orElse(null);
        if (now != null && (opposite ? now.equals(wanted) : now.signal().equals(from.signal()))) {
            return new Wiring("Remove wire", "Always there", SignalWiring.wire(level, ids, null));
        } else if (target instanceof SignalSource other && other.signal().equals(from.signal())) {
            return new Wiring("Join switches", "Shares this signal", level);
        }
        return new Wiring(
                "Wire " + Selectables.noun(target.kind()),
                wanted.whileOn() ? "Appears when on" : "Goes when on",
                SignalWiring.wire(level, ids, wanted));
    }

    private static boolean inOneGroup(LevelObject a, LevelObject b) {
        return !a.group().isEmpty() && a.group().equals(b.group());
    }
}
