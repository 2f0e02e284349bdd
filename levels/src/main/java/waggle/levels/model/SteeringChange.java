package waggle.levels.model;

/**
 * A change of steering, which holds until the next one.
 *
 * @param tick ticks since the launch
 * @param direction 1 clockwise, -1 anticlockwise, 0 straight
 */
public record SteeringChange(int tick, int direction) {}
