package waggle.levels.play.object;

/** A badge with the position of its centre on the board. */
public record PlacedBadge(Badge badge, double x, double y) {}
