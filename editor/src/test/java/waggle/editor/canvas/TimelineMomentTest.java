package waggle.editor.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.analysis.FlightPreview;

class TimelineMomentTest {
    @TempDir
    Path home;

    @Test
    void theSliderShowsAGateShutThenOpenWhileItsTimerRunsThenShutAgain() {
        HeadlessEditor editor = new HeadlessEditor(home)
                .with(
                        "{'type': 'switch', 'id': 'key', 'x': 300, 'y': 300, 'signal': 'gate', 'mode': 'timer', 'seconds': 1}",
                        "{'type': 'wall', 'id': 'gate', 'points': [[600, 20], [600, 120]], 'when': '!gate'}");
        FlightPreview preview = editor.context.flightPreview;
        preview.aim(0, 1);

        List<Boolean> shut = new ArrayList<>();
        for (int tick = 1; tick < preview.timelineTicks(); tick += 6) {
            preview.seek(tick);
            boolean now = TimelineMoment.of(preview).orElseThrow().board().isPresent(editor.object("gate"));
            if (shut.isEmpty() || shut.get(shut.size() - 1) != now) {
                shut.add(now);
            }
        }

        assertThat(shut).startsWith(true, false, true);
    }
}
