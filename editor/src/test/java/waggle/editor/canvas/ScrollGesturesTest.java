package waggle.editor.canvas;

import static javafx.scene.input.ScrollEvent.SCROLL;
import static javafx.scene.input.ScrollEvent.SCROLL_FINISHED;
import static javafx.scene.input.ScrollEvent.SCROLL_STARTED;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.event.EventType;
import javafx.scene.input.ScrollEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The events are those that JavaFX 21 makes on each system. */
class ScrollGesturesTest {
    private enum ScrollFlag {
        CTRL,
        CMD,
        SHIFT,
        INERTIA
    }

    private ScrollGestures gestures = new ScrollGestures(true);
    private double multiplier = 40;
    private double scale = 1;
    private long millis;

    @Test
    void onMacTwoFingersPanThroughTheirInertiaAndTheWheelZooms() {
        useMac();
        assertThat(List.of(
                        zooms(SCROLL_STARTED, 0, 1),
                        zooms(SCROLL, 0.2, 1),
                        zooms(SCROLL, 0, 2),
                        afterPause(SCROLL, 0, 1),
                        zooms(SCROLL_FINISHED, 0, 0),
                        zooms(SCROLL, 0, 1, ScrollFlag.INERTIA),
                        zooms(SCROLL, 0, 1, ScrollFlag.INERTIA, ScrollFlag.CMD)))
                .containsOnly(false);
        assertThat(afterPause(SCROLL, 0, 0.100006)).isTrue();
    }

    @Test
    void onMacCmdZoomsAndItsInertiaDoesNotTurnIntoAPan() {
        useMac();
        assertThat(List.of(
                        zooms(SCROLL_STARTED, 0.1, 1, ScrollFlag.CMD),
                        zooms(SCROLL, 0.2, 1, ScrollFlag.CMD),
                        zooms(SCROLL_FINISHED, 0, 0, ScrollFlag.CMD),
                        zooms(SCROLL, 0.1, 1, ScrollFlag.INERTIA)))
                .containsOnly(true);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 1.5, 2})
    void onWindowsATouchpadPansAndAPinchAndTheWheelZoom(double outputScale) {
        scale = outputScale;
        assertThat(List.of(zooms(SCROLL, 0, 1 / 120.0), zooms(SCROLL, 0.1, 0), zooms(SCROLL, 0, 1)))
                .containsOnly(false);
        assertThat(zooms(SCROLL, 0, 0.2, ScrollFlag.CTRL)).isTrue();
        assertThat(List.of(afterPause(SCROLL, 0, -1), zooms(SCROLL, 0, -2))).containsOnly(true);
    }

    @Test
    void onLinuxASwipeKeepsTheMeaningThatItStartedWith() {
        assertThat(List.of(zooms(SCROLL, 1, 0), zooms(SCROLL, 0, 1))).containsOnly(false);
        assertThat(List.of(afterPause(SCROLL, 0, 1), zooms(SCROLL, 1, 0), zooms(SCROLL, 0, 1)))
                .containsOnly(true);
    }

    @Test
    void theWheelPansOnlyWhileShiftIsHeld() {
        assertThat(zooms(SCROLL, 1, 0, ScrollFlag.SHIFT)).isFalse();
        assertThat(zooms(SCROLL, 0, 1)).isTrue();
    }

    private void useMac() {
        gestures = new ScrollGestures(false);
        multiplier = 10;
    }

    private boolean afterPause(EventType<ScrollEvent> type, double notchesX, double notchesY) {
        millis += 1000;
        return zooms(type, notchesX, notchesY);
    }

    private boolean zooms(EventType<ScrollEvent> type, double notchesX, double notchesY, ScrollFlag... flags) {
        List<ScrollFlag> set = List.of(flags);
        millis += 16;
        var event = new ScrollEvent(
                type,
                0,
                0,
                0,
                0,
                set.contains(ScrollFlag.SHIFT),
                set.contains(ScrollFlag.CTRL),
                false,
                set.contains(ScrollFlag.CMD),
                false,
                set.contains(ScrollFlag.INERTIA),
                notchesX * multiplier / scale,
                notchesY * multiplier / scale,
                0,
                0,
                multiplier,
                multiplier,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null);
        return gestures.zooms(event, scale, TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
