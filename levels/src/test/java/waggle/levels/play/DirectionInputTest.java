package waggle.levels.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class DirectionInputTest {
    @Test
    void keysComeBeforeTheStickAndTheStickBeforeThePointer() {
        SteeringInput pointer = (x, y) -> OptionalDouble.of(33);

        assertThat(new DirectionInput(1, 0, 0, 0.5).targetHeading(pointer, 0, 0))
                .hasValue(0);
        assertThat(new DirectionInput(0, 0, 0, 0.5).targetHeading(pointer, 0, 0))
                .hasValue(90);
        assertThat(new DirectionInput(0, 0, 0, 0).targetHeading(pointer, 0, 0)).hasValue(33);
        assertThat(new DirectionInput(0, 0, 0, 0).targetHeading(null, 0, 0)).isEmpty();
    }
}
