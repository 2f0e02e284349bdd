package waggle.levels.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;

/** Rules that the game does not have, written with nothing but what {@link FlightState} offers every rule. */
class RuleStateTest {
    private static final int DOOR_OPEN = 0;
    private static final Level LEVEL =
            SampleLevels.board("{'type': 'circle', 'x': 0, 'y': 0}, {'type': 'circle', 'x': 0, 'y': 0}");

    /** At x = 400. Opens the door, and closes it some ticks after the touch began. */
    private static final class TimedButton extends Rule {
        private final int openTicks;

        TimedButton(int openTicks) {
            super(0);
            this.openTicks = openTicks;
        }

        @Override
        protected void cover(AreaCollector area) {
            area.circle(400, 1000, 10);
        }

        @Override
        protected int activeStateSize() {
            return 1;
        }

        @Override
        protected void touch(FlightState flight) {
            if (flight.sweep.touched(400, 1000, 10)) {
                flight.activeRules.activate(this);
            }
        }

        @Override
        protected boolean update(FlightState flight, double[] state, int at) {
            boolean open = ++state[at] < openTicks;
            flight.sharedValues[DOOR_OPEN] = open ? 1 : 0;
            return open;
        }
    }

    /** A post at x = 700 that is gone while the door is open, and for good once it is hit at some speed. */
    private static final class Post extends Rule {
        private final double breakingSpeed;

        Post(double breakingSpeed) {
            super(1);
            this.breakingSpeed = breakingSpeed;
        }

        @Override
        protected void cover(AreaCollector area) {
            area.circle(700, 1000, 10);
        }

        @Override
        protected boolean storesValue() {
            return true;
        }

        @Override
        protected void block(FlightState flight) {
            if (flight.sharedValues[DOOR_OPEN] == 0 && flight.objectValues.get(object) == 0) {
                flight.sweep.testSolidCircle(this, 700, 1000, 10);
            }
        }

        @Override
        protected void hit(FlightState flight) {
            if (flight.bee.speed >= breakingSpeed) {
                flight.objectValues.add(object, 1, 1);
            } else {
                flight.bounce(FlightEvent.BOUNCE, object);
            }
        }
    }

    private static Flight launch(Rule... rules) {
        return Flight.launch(new CompiledLevel(LEVEL, List.of(rules), new SharedState(LEVEL), 1), Launch.of(0, 0, 0));
    }

    /** Goes on from a copy after every tick, so that any state that a copy missed would change the result. */
    private static Flight finishThroughCopies(Flight start) {
        Flight flight = start;
        while (!flight.isOver()) {
            flight.step(0);
            flight = flight.copy();
        }
        return flight;
    }

    @Test
    void oneRuleCanSwitchAnotherOffForATime() {
        assertThat(finishThroughCopies(launch(new TimedButton(600), new Post(9999)))
                        .x())
                .isCloseTo(1100, within(2.0));
        assertThat(finishThroughCopies(launch(new TimedButton(60), new Post(9999)))
                        .result()
                        .bounces())
                .isEqualTo(1);
    }

    @Test
    void aRuleCanRemoveItsObjectForTheRestOfAFlight() {
        Flight fast = finishThroughCopies(launch(new Post(100)));
        assertThat(fast.result().bounces()).isZero();
        assertThat(fast.x()).isCloseTo(1100, within(2.0));
        assertThat(fast.hasVisited(1)).isTrue();
        assertThat(finishThroughCopies(launch(new Post(290))).result().bounces())
                .isEqualTo(1);
    }

    @Test
    void aRelaunchBringsTheObjectBack() {
        Flight flight = finishThroughCopies(launch(new Post(100)));
        flight.relaunch(0, 0, 0);
        assertThat(flight.hasVisited(1)).isFalse();
    }
}
