package waggle.game.input.gamepad;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import waggle.game.system.job.JobFailure;

/**
 * The input from the pad in use, on the JavaFX thread. The pad in use is the one that was touched last, and there is
 * none after a key or the pointer is pressed. Like the keyboard, a pad controls the game only while the game has the
 * focus.
 */
public final class GamepadInput {
    private static final Duration REPEAT_DELAY = Duration.millis(400);
    private static final Duration REPEAT_INTERVAL = Duration.millis(130);

    /**
     * One pad can appear as two, as it does under Steam, and the second repeats the first a moment later. So no other
     * pad can take over within this time of the last input from the pad in use.
     */
    private static final long TAKEOVER_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Node owner;
    private final Supplier<Optional<GamepadListener>> listener;
    private final Map<Integer, GamepadState> pads = new HashMap<>();
    private final ReadOnlyObjectWrapper<Optional<GamepadFamily>> family = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Timeline repeats =
            new Timeline(new KeyFrame(Duration.ZERO, event -> repeat()), new KeyFrame(REPEAT_INTERVAL));
    private @Nullable GamepadPoller poller;
    private @Nullable Integer idInUse;
    private long lastUseNanos;
    private @Nullable GamepadButton stickDirection;
    private @Nullable GamepadButton repeating;

    /** {@code owner} is the game's pane, and {@code listener} gives the scene in front. */
    public GamepadInput(Node owner, Supplier<Optional<GamepadListener>> listener) {
        this.owner = owner;
        this.listener = listener;
        repeats.setDelay(REPEAT_DELAY);
        repeats.setCycleCount(Animation.INDEFINITE);
        owner.addEventFilter(KeyEvent.KEY_PRESSED, event -> use(null));
        owner.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> use(null));
        owner.focusWithinProperty().addListener((property, old, focused) -> focusChanged(focused));
    }

    /** Starts to look for pads in the background, unless that has already begun. SDL is unpacked under {@code home}. */
    public void start(Path home, Consumer<JobFailure> onFailure) {
        if (poller == null) {
            poller = new GamepadPoller(
                    home.resolve("natives"),
                    states -> {
                        // The time is taken here, because a press can keep the JavaFX thread busy.
                        long nanos = System.nanoTime();
                        Platform.runLater(() -> update(states, nanos));
                    },
                    onFailure);
            poller.setActive(owner.isFocusWithin());
            poller.start();
        }
    }

    /** The family of the pad in use. It is empty while the keyboard or the pointer is in use. */
    public ObservableValue<Optional<GamepadFamily>> family() {
        return family.getReadOnlyProperty();
    }

    public boolean isHeld(GamepadButton button) {
        GamepadState pad = pads.get(idInUse);
        return pad != null && pad.buttons().contains(button);
    }

    /** Where the left stick points, with y down. It is zero at rest. */
    public Point2D stick() {
        GamepadState pad = pads.get(idInUse);
        return pad == null ? Point2D.ZERO : new Point2D(pad.x(), pad.y());
    }

    private void focusChanged(boolean focused) {
        pads.clear();
        setRepeating(null);
        if (poller != null) {
            poller.setActive(focused);
        }
    }

    private void update(List<GamepadState> states, long nanos) {
        if (!owner.isFocusWithin()) {
            return;
        }
        Map<Integer, GamepadState> before = new HashMap<>(pads);
        pads.clear();
        states.forEach(pad -> pads.put(pad.id(), pad));
        if (idInUse != null && !pads.containsKey(idInUse)) {
            use(null);
            listener.get().ifPresent(GamepadListener::gamepadLost);
        }
        // A button that is already held when a pad appears or the focus returns does not count as a press.
        states.forEach(pad -> update(before.getOrDefault(pad.id(), pad), pad, nanos));
    }

    private void update(GamepadState before, GamepadState now, long nanos) {
        Set<GamepadButton> pressed = EnumSet.noneOf(GamepadButton.class);
        pressed.addAll(now.buttons());
        pressed.removeAll(before.buttons());
        boolean taken = !pressed.isEmpty() || (now.isTilted() && !before.isTilted());
        if (taken && (idInUse == null || nanos - lastUseNanos >= TAKEOVER_DELAY_NANOS)) {
            use(now);
        }
        if (idInUse == null || idInUse != now.id()) {
            return;
        }
        GamepadButton directionBefore = before.stickDirection(stickDirection);
        stickDirection = now.stickDirection(directionBefore);
        if (stickDirection != null && stickDirection != directionBefore) {
            pressed.add(stickDirection);
        }
        if (taken || !pressed.isEmpty()) {
            lastUseNanos = nanos;
        }
        if (repeating != stickDirection && !now.buttons().contains(repeating)) {
            setRepeating(null);
        }
        for (GamepadButton button : pressed) {
            setRepeating(button.isDirection() ? button : null);
            listener.get().ifPresent(scene -> scene.buttonPressed(button, false));
        }
    }

    private void use(@Nullable GamepadState pad) {
        Integer id = pad == null ? null : pad.id();
        if (!Objects.equals(id, idInUse)) {
            idInUse = id;
            stickDirection = null;
            setRepeating(null);
            family.set(Optional.ofNullable(pad).map(GamepadState::family));
        }
    }

    private void setRepeating(@Nullable GamepadButton direction) {
        repeating = direction;
        repeats.stop();
        if (direction != null) {
            repeats.play();
        }
    }

    private void repeat() {
        GamepadButton direction = repeating;
        if (direction != null) {
            listener.get().ifPresent(scene -> scene.buttonPressed(direction, true));
        }
    }
}
