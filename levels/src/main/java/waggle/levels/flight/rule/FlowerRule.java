package waggle.levels.flight.rule;

import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.flight.PollenChain;
import waggle.levels.model.Flower;

/** Gives points and health while touched. Its stored value is the nectar that it has given. */
final class FlowerRule extends RoundRule {
    private static final double POINTS_PER_TICK = 60 * Flight.TICK;
    private static final double HEALTH_PER_POINT = 3.0 / 60;

    private final double worth;
    private final PollenChain chain;
    /** Null unless the flower takes part in chains. */
    private final Flower.@Nullable Species species;

    private final int multiplierKey;

    FlowerRule(int object, Flower flower, CompileContext context) {
        super(object, flower);
        worth = flower.worth();
        chain = context.shared().chain;
        species = context.level().hasChains() ? flower.species() : null;
        multiplierKey = species == null ? 0 : context.shared().keys.next();
    }

    @Override
    protected boolean storesValue() {
        return true;
    }

    @Override
    protected void touch(FlightState flight) {
        if (isTouched(flight)) {
            double multiplier = species == null ? 1 : multiplier(flight, species);
            double nectar = flight.objectValues.add(object, POINTS_PER_TICK, worth);
            if (nectar > 0) {
                flight.gain(nectar * multiplier, nectar * HEALTH_PER_POINT);
                flight.report(FlightEvent.NECTAR, object, nectar * multiplier);
            }
        }
    }

    /** Returns the flower's multiplier, which is the chain's count when the bee first touched the flower. */
    private double multiplier(FlightState flight, Flower.Species pollen) {
        if (!flight.objectValues.contains(multiplierKey)) {
            int count = chain.collect(flight, pollen);
            flight.objectValues.set(multiplierKey, count);
            flight.report(FlightEvent.CHAIN, object, count);
        }
        return flight.objectValues.get(multiplierKey);
    }
}
