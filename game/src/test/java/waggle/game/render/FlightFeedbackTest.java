package waggle.game.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.almasb.fxgl.entity.Entity;
import java.util.OptionalDouble;
import javafx.scene.Group;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.game.audio.AudioPlayer;
import waggle.game.entity.EventTimes;
import waggle.game.entity.PixelBudget;
import waggle.game.entity.RenderContext;
import waggle.game.fxgl.Display;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;
import waggle.game.particle.ParticleEffects;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightListener;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Hive;
import waggle.levels.model.Level;

class FlightFeedbackTest {
    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144, 240})
    void halfASecondOfNectarGivesTheSamePollenAtAnyFrameRate(int hertz) {
        var attempt = new Attempt(
                LevelCompiler.compile(Level.empty("A", 6000, 6000, Hive.at(3000, 3000))),
                (x, y) -> OptionalDouble.empty());
        var particles = new ParticleEffects(1, () -> false);
        var entity = new Entity();
        entity.addComponent(particles);
        var times = new EventTimes(attempt);
        var context = new RenderContext(
                attempt, new Camera(6000, 6000, Display.DESIGN), times, particles, new PixelBudget(), () -> false);
        try (var audio = new AudioPlayer(problem -> {})) {
            var feedback = new FlightFeedback(context, audio::play);
            for (int frame = 0; frame < hertz / 2; frame++) {
                attempt.advance(1.0 / hertz);
                // A flower gives nectar in each tick, and a fast screen has frames with no tick.
                if ((frame + 1) * Flight.TICKS_PER_SECOND / hertz > frame * Flight.TICKS_PER_SECOND / hertz) {
                    times.record(FlightEvent.NECTAR, FlightListener.EDGE);
                }
                feedback.update(1.0 / hertz);
            }
        }

        var layer = (Group) entity.getViewComponent().getChildren().get(0);
        assertThat(layer.getChildren()).hasSizeBetween(29, 30);
    }
}
