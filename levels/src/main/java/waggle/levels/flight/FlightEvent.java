package waggle.levels.flight;

import org.jspecify.annotations.Nullable;

/**
 * Something that happened in a tick. One that lasts is reported in every tick. The constants here are those that the
 * solver, the editor or the bee's own animation responds to. A kind declares any other event in its own rule, with {@link #named}, or
 * with {@link #variant} if that code should respond to it too.
 */
public final class FlightEvent {
    /** The bee bounced. The amount is its speed into the surface. */
    public static final FlightEvent BOUNCE = named("bounce");

    /** The bee was sent elsewhere. The amount is the index of the exit. */
    public static final FlightEvent WARP = named("warp");

    /** The bee is collecting points for as long as it touches the object. The amount is points, multiplied by any chain. */
    public static final FlightEvent NECTAR = named("nectar");

    /** The bee took all of an object's points at once. The amount is points. */
    public static final FlightEvent REWARD = named("reward");

    /** The bee was healed. The amount is health. */
    public static final FlightEvent HEAL = named("heal");

    /** The bee is being hurt. The amount is health. */
    public static final FlightEvent STING = named("sting");

    /** The bee is being sped up. */
    public static final FlightEvent BOOST = named("boost");

    /** The bee is being pushed off its heading. */
    public static final FlightEvent PUSH = named("push");

    /** A touch worked a switch. The amount is 1 if its signal is on from the next tick, and otherwise 0. */
    public static final FlightEvent SWITCH = named("switch");

    /** The bee broke through a barrier. The amount is its speed. */
    public static final FlightEvent BREAK = named("break");

    /** The bee first touched a flower with a species, in a level with chains. The amount is the new count. */
    public static final FlightEvent CHAIN = named("chain");

    private final String name;
    private final FlightEvent general;

    private FlightEvent(String name, @Nullable FlightEvent general) {
        this.name = name;
        this.general = general == null ? this : general;
    }

    /** A new event. Events are compared by identity, so keep it in a constant. The name is only for debugging. */
    public static FlightEvent named(String name) {
        return new FlightEvent(name, null);
    }

    /** A new event that also counts as this one, as a mushroom's kick counts as a bounce. */
    public FlightEvent variant(String variantName) {
        return new FlightEvent(variantName, general);
    }

    /** The event that this one is a variant of, or else this one. */
    public FlightEvent general() {
        return general;
    }

    @Override
    public String toString() {
        return name;
    }
}
